using System.Drawing;

namespace Algebra.Rendering;

/// <summary>Chooses the font size at which a picture fits a rectangle.</summary>
internal static class Fitting
{
    /// <summary>The pixels that a picture's height can gain when each side of its baseline is rounded up.</summary>
    public const float RoundingRoom = 2;

    // Keeps a rounding error from adding a column of pixels.
    private const float Slack = 0.99999f;

    public static DisplayList Fit(DisplayList list, SizeF room, FitMode mode)
    {
        var frame = list.Measure();
        if (mode == FitMode.Shrink && frame.Width <= room.Width && frame.Height <= room.Height)
            return list;

        var (bounds, padding) = (list.Bounds, 2 * list.Appearance.Padding);
        var size = Slack * Math.Min(
            (room.Width - padding) / bounds.Width, (room.Height - padding - RoundingRoom) / bounds.Height);

        // A formula with no extent fits at any size.
        return float.IsFinite(size) ? list.With(list.Appearance with { FontSize = size }) : list;
    }
}
