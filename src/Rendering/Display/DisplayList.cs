namespace Algebra.Rendering;

/// <summary>
/// A formula that has been laid out: all that a graphics back end needs to draw it. Lengths are in em. The origin is the left
/// end of the baseline, x runs to the right and y downwards.
/// </summary>
public sealed class DisplayList
{
    internal DisplayList(
        float width, float height, float depth, ImmutableArray<DisplayItem> items, ImmutableArray<DisplayRegion> regions)
    {
        (Width, Height, Depth) = (width, height, depth);
        (Items, Regions) = (items, regions);
    }

    /// <summary>The width of the TeX box.</summary>
    public float Width { get; }

    /// <summary>How far the TeX box reaches above the baseline.</summary>
    public float Height { get; }

    /// <summary>How far the TeX box reaches below the baseline.</summary>
    public float Depth { get; }

    /// <summary>The marks, in the order of painting.</summary>
    public ImmutableArray<DisplayItem> Items { get; }

    /// <summary>The links, classes and ids of a trusted formula. A region comes before those inside it.</summary>
    public ImmutableArray<DisplayRegion> Regions { get; }

    /// <summary>The warnings, and with <see cref="RenderOptions.DrawErrors"/> the errors that were drawn.</summary>
    public ImmutableArray<Diagnostic> Warnings { get; internal init; } = [];
}
