#include "io/formats.h"

#include "base/span.h"
#include "io/path.h"

static const char TABLES[] = ".csv .tsv .xyz .extxyz .npy .npz .h5 .hdf5 .slp";

static const char NAMED_FORMATS[] =
    /* Pictures and documents */
    ".png .apng .jpg .jpeg .jxl .gif .bmp .tif .tiff .webp .avif .heic .exr .hdr .tga .ico .psd "
    ".ppm .pgm .pam .svg .eps .ps .pdf .html .htm .rtf .doc .docx .odt .pptx "
    /* Video and sound */
    ".mp4 .m4v .webm .mov .avi .mkv .mpg .mpeg .wmv .ogv .wav .mp3 .ogg .flac "
    /* Geometry and particles */
    ".glb .gltf .abc .fbx .obj .ply .stl .usd .usda .usdc .usdz .blend .dae .3ds .x3d .dxf .bvh "
    ".bgeo .vdb .pc2 .mdd .pcd .las .vtk .vtp .vtu .xyz .extxyz .pdb .gro .gsd .dcd .xtc "
    ".lammpstrj "
    /* Data */
    ".npy .npz .h5 .hdf .hdf5 .slp .nc .mat .pkl .pickle .parquet .feather .arrow .rds .rdata .rda "
    ".xls .xlsx .ods .sqlite .db .json .jsonl .ndjson .geojson .xml .yaml .yml .toml .gpx .kml "
    ".kmz .shp "
    /* Archives */
    ".gz .bz2 .xz .zst .lz4 .zip .7z .tar .tgz .rar";

static bool has_ending_among(const char *path, const char *endings) {
    for (Span rest = span_of(endings); !span_is_empty(rest);) {
        if (path_has_ending(path, span_excerpt(span_take_word(&rest)).text)) return true;
    }
    return false;
}

bool format_is_named(const char *path) {
    return has_ending_among(path, NAMED_FORMATS);
}

bool format_is_table(const char *path) {
    return has_ending_among(path, TABLES);
}
