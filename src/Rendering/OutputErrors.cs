using static System.FormattableString;

namespace Algebra.Rendering;

/// <summary>The codes of the faults in options, fonts, images and display lists.</summary>
internal static class OutputErrors
{
    public const string InvalidOption = "invalid-option";
    public const string InvalidImage = "invalid-image";
    public const string InvalidDisplayList = "invalid-display-list";
    public const string UnsupportedVersion = "unsupported-version";
    public const string ImageTooLarge = "image-too-large";
    public const string MissingGlyph = "missing-glyph";

    private const double MaxPixels = 64_000_000;

    /// <summary>Refuses an image that would take too much memory.</summary>
    public static void CheckPixels(double width, double height)
    {
        if (!(width * height <= MaxPixels))
            throw TooLarge(width, height, "the limit of 64 megapixels");
    }

    public static LatexAlgebraException TooLarge(double width, double height, string limit) => new(
        ImageTooLarge, Invariant($"An image of {width:0} × {height:0} pixels is past {limit}. Make it smaller, or use SVG."));

    public static LatexAlgebraException BadFont(string message) => new("invalid-font", message);

    /// <summary>Refuses an option whose value is out of range.</summary>
    public static void Require(bool isValid, string option, string rule)
    {
        if (!isValid)
            throw new LatexAlgebraException(InvalidOption, $"The option {option} must be {rule}.");
    }

    public static void RequirePositive(float? value, string option) =>
        Require(value is null or (> 0 and < float.PositiveInfinity), option, "a number greater than 0");
}
