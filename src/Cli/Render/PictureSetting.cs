namespace Algebra.Cli;

/// <summary>
/// An option of <c>render</c>, which is also a member of <c>picture</c> in a batch. This table names no type of the renderer,
/// so that the other commands start without loading it.
/// </summary>
/// <param name="Name">The name, without dashes before it.</param>
/// <param name="Value">What the help calls its value, or null for a flag.</param>
/// <param name="Help">What it does.</param>
internal sealed record PictureSetting(string Name, string? Value, string Help)
{
    public static PictureSetting[] All { get; } =
    [
        new("size", "pixels", "The size of one em. The default is 20."),
        new("dpi", "number", "The resolution of a raster image. The default is 96."),
        new("padding", "pixels", "The room on each side."),
        new("color", "colour", "The colour of the formula, such as blue or #1e90ff."),
        new("background", "colour", "The colour behind it. The default is transparent."),
        new("quality", "1-100", "The quality of a JPEG or WebP image."),
        new("em", null, "Size an SVG in em, so that it follows the text around it."),
        new("max-width", "pixels", "Break lines that are wider."),
        new("break-anywhere", null, "Break between any two symbols, if a line is still too wide."),
        new("align", "left|center|right|justify", "Where the lines go."),
        new("line-spacing", "factor", "A factor for the distance between lines."),
        new("fit", "300x80", "Shrink the picture until it fits so many pixels."),
        new("enlarge", null, "Let --fit make the picture larger too."),
        new("number", "first", "Number the rows of equation and align, from this number."),
        new("draw-errors", null, "Draw a broken formula, with its faults in red."),
        new("trust", null, "Let links, classes, ids and styles take effect."),
        new("no-system-fonts", null, "Use no font of this machine, so that every machine draws alike."),
        new("boxes", null, "Outline each TeX box."),
    ];
}
