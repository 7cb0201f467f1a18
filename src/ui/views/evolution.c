/* Life's plots: the population and the mean genes over the whole run, and every boid's genes now.
 */
#include "ui/digits.h"
#include "ui/paint.h"
#include "ui/tooltip.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { LABEL_HEIGHT = 20, FOOT_HEIGHT = 18 };

typedef enum Curve { CURVE_POPULATION, CURVE_ALIGNMENT, CURVE_COHESION } Curve;

static double value_of(const Census *census, Curve curve) {
    if (curve == CURVE_POPULATION) return census->count;
    return curve == CURVE_ALIGNMENT ? census->genes.alignment : census->genes.cohesion;
}

static const Census *census_at(const Lineage *lineage, size_t i) {
    return i < lineage->count ? &lineage->past[i] : &lineage->now;
}

static Point point_in(Rect plot, double across, double up) {
    return (Point){plot.x + (float)across * plot.width,
                   rect_bottom(plot) - (float)up * plot.height};
}

static void paint_curve(const Ui *ui, Rect plot, const Lineage *lineage, Curve curve, double top,
                        Color color) {
    const double start = census_at(lineage, 0)->seconds,
                 span = fmax(lineage->now.seconds - start, 1);
    Point points[LINEAGE_CAPACITY + 1];
    for (size_t i = 0; i <= lineage->count; i++) {
        const Census *census = census_at(lineage, i);
        points[i] = point_in(rect_inset(plot, 1), (census->seconds - start) / span,
                             value_of(census, curve) / top);
    }
    paint_path(ui, points, lineage->count + 1, 1.3F, color);
}

static Rect cut_label(Rect *plot, bool is_above) {
    Rect label = is_above ? cut_top(plot, LABEL_HEIGHT) : cut_bottom(plot, FOOT_HEIGHT);
    cut_left(&label, AXIS_WIDTH);
    return label;
}

static void paint_population(const Ui *ui, Rect plot, const Lineage *lineage) {
    Rect label = cut_label(&plot, true);
    paint_text_right(ui, &label, TEXT_SMALL, ui->theme->text,
                     digits_whole(lineage->now.count).text);
    paint_text(ui, label, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, "Population");
    double highest = 0;
    for (size_t i = 0; i <= lineage->count; i++)
        highest = fmax(highest, census_at(lineage, i)->count);
    paint_plot_axes(ui, &plot, (Bounds){0, plot_axis_top(highest)});
    paint_curve(ui, plot, lineage, CURVE_POPULATION, plot_axis_top(highest), ui->theme->text);
}

static void paint_genes(const Ui *ui, Rect plot, const Lineage *lineage) {
    const Rect label = cut_label(&plot, true), times = cut_label(&plot, false);
    char text[48];
    snprintf(text, sizeof text, "Alignment %.2f", lineage->now.genes.alignment);
    paint_text(ui, label, TEXT_SMALL, ALIGN_LEFT, force_color(ui->theme, FORCE_ALIGNMENT), text);
    snprintf(text, sizeof text, "Cohesion %.2f", lineage->now.genes.cohesion);
    paint_text(ui, label, TEXT_SMALL, ALIGN_RIGHT, force_color(ui->theme, FORCE_COHESION), text);
    paint_plot_axes(ui, &plot, (Bounds){0, (double)MAX_GENE});
    paint_curve(ui, plot, lineage, CURVE_ALIGNMENT, (double)MAX_GENE,
                force_color(ui->theme, FORCE_ALIGNMENT));
    paint_curve(ui, plot, lineage, CURVE_COHESION, (double)MAX_GENE,
                force_color(ui->theme, FORCE_COHESION));
    snprintf(text, sizeof text, "%s s", digits_whole(census_at(lineage, 0)->seconds).text);
    paint_text(ui, times, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, text);
    snprintf(text, sizeof text, "%s s", digits_whole(lineage->now.seconds).text);
    paint_text(ui, times, TEXT_SMALL, ALIGN_RIGHT, ui->theme->text_dim, text);
}

/* Many boids have the very same genes, so a dot's area says how many it stands for. The line is the
 * way that the mean has come. */
static void paint_cloud(const Ui *ui, Rect plot, const Lineage *lineage) {
    const Theme *theme = ui->theme;
    paint_text(ui, cut_label(&plot, true), TEXT_SMALL, ALIGN_LEFT,
               force_color(theme, FORCE_COHESION), "Cohesion gene");
    const Rect foot = cut_label(&plot, false);
    paint_text(ui, foot, TEXT_SMALL, ALIGN_CENTER, force_color(theme, FORCE_ALIGNMENT),
               "Alignment gene");
    paint_text(ui, foot, TEXT_SMALL, ALIGN_RIGHT, theme->text_dim, "2");
    paint_plot_axes(ui, &plot, (Bounds){0, (double)MAX_GENE});
    plot = rect_inset(plot, 7);

    Point way[LINEAGE_CAPACITY + 1];
    for (size_t i = 0; i <= lineage->count; i++) {
        const Genes genes = census_at(lineage, i)->genes;
        way[i] =
            point_in(plot, genes.alignment / (double)MAX_GENE, genes.cohesion / (double)MAX_GENE);
    }
    paint_path(ui, way, lineage->count + 1, 1, color_mix(theme->control, theme->text_dim, 0.6F));
    for (size_t row = 0; row < GENE_STEPS; row++) {
        for (size_t column = 0; column < GENE_STEPS; column++) {
            if (lineage->cloud[row][column] == 0) continue;
            const float share = (float)lineage->cloud[row][column] / (float)lineage->now.count;
            paint_disc(
                ui,
                point_in(plot, (double)column / (GENE_STEPS - 1), (double)row / (GENE_STEPS - 1)),
                lesser(0.6F + 15 * sqrtf(share), 7), color_faded(theme->text, 0.7F));
        }
    }
    paint_arc(ui, (Sector){way[lineage->count], 4, 0, TURN}, 1.6F, theme->accent);
}

void view_evolution(Screen *screen, Rect area) {
    Ui *ui = &screen->ui;
    const Lineage *lineage = screen->model->lineage;
    const float height = area.height;
    const Rect population = cut_top(&area, floorf(0.2F * height)),
               genes = cut_top(&area, floorf(0.3F * height));
    const Response means = ui_target(ui, ui_id("mean genes", 0), genes),
                   cloud = ui_target(ui, ui_id("gene cloud", 0), area);
    tooltip_for(ui, &means, "Mean genes",
                "The flock's mean weights for the two rules, over the whole run.");
    tooltip_for(ui, &cloud, "Genes now",
                "A dot for the boids with each pair of genes, larger for more of them. The ring is "
                "the mean, and the line its past.");
    if (!ui->drawing) return;
    paint_population(ui, population, lineage);
    paint_genes(ui, genes, lineage);
    paint_cloud(ui, area, lineage);
}
