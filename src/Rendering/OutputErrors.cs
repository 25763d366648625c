using static System.FormattableString;

namespace Algebra.Rendering;

/// <summary>The codes of the faults in options, images and display lists.</summary>
internal static class OutputErrors
{
    public const string InvalidImage = "invalid-image";
    public const string ImageTooLarge = "image-too-large";

    private const double MaxPixels = 64_000_000;

    /// <summary>Refuses an image that would take too much memory.</summary>
    public static void CheckPixels(double width, double height)
    {
        if (!(width * height <= MaxPixels))
        {
            throw new LatexAlgebraException(ImageTooLarge, Invariant(
                $"An image of {width:0} × {height:0} pixels is past the limit of 64 megapixels. Make it smaller, or use SVG."));
        }
    }
}
