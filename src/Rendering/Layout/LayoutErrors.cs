namespace Algebra.Rendering;

/// <summary>The faults that layout finds.</summary>
internal static class LayoutErrors
{
    public const string DimensionTooLarge = "dimension-too-large";
    public const string LayoutTooLarge = "layout-too-large";
    public const string NestingTooDeep = "nesting-too-deep";
    public const string NotDrawable = "not-drawable";
    public const string ImageNotFound = "image-not-found";
    public const string ImageNotTrusted = "image-not-trusted";

    public static LatexAlgebraException TooLong(SourceSpan span) =>
        new(DimensionTooLarge, "A length is past TeX's limit of 16,384 pt. Use a smaller one.", span);

    public static LatexAlgebraException TooLarge(SourceSpan span) =>
        new(LayoutTooLarge, "The formula has too many pieces to draw. Make its rules, delimiters or tables smaller.", span);

    public static LatexAlgebraException TooDeep(SourceSpan span) =>
        new(NestingTooDeep, "The formula is nested too deeply to draw. Split it into smaller formulas.", span);

    public static LatexAlgebraException Misplaced(SourceSpan span) =>
        new(NotDrawable, "This cannot be drawn here. Check the command that made it.", span);

    public static Diagnostic MissingImage(string source, SourceSpan span) => Diagnostic.Error(
        ImageNotFound, $"There is no image '{source}'. Supply it through RenderOptions.ImageResolver.", span);

    public static Diagnostic UnsafeMarkup(SourceSpan span) => Diagnostic.Warning(
        "unsafe-markup", "This link or style could run a script or load a file, so it has no effect.", span);

    public static Diagnostic UntrustedImage(SourceSpan span) => Diagnostic.Warning(
        ImageNotTrusted, "The image is shown by name only. Set RenderOptions.Trust and ImageResolver to draw it.", span);
}
