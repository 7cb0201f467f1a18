add_library(boids_ui STATIC
  # The toolkit
  field.c icons.c paint.c scroll.c tooltip.c ui.c widgets.c
  # What the views are made from
  actions.c controls.c diagrams.c figures.c narration.c setting_row.c slider_scale.c trace.c
  # The views
  help.c inspector.c legend.c message.c panel.c picker.c plots.c screen.c status.c toolbar.c walk.c)
target_link_libraries(boids_ui PUBLIC boids_render)
