using System.Runtime.CompilerServices;
using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>A box of other boxes. As in TeX it holds them all in height and depth, and neither is negative.</summary>
internal class GroupBox : Box
{
    private readonly Box?[] _children;

    /// <summary>Gathers boxes that are in their places. A null stands for a part that is absent.</summary>
    public GroupBox(string name, SourceSpan span, float width, params Box?[] children)
        : base(span)
    {
        (Name, Width, _children) = (name, width, children);
        float height = 0, depth = 0;
        foreach (var child in children)
        {
            if (child is null)
                continue;
            height = float.MaxNative(height, child.Height + child.Raise);
            depth = float.MaxNative(depth, child.Depth - child.Raise);
        }

        // Adding zero turns a negative zero, which would be printed with its sign, into a plain one.
        (Height, Depth) = (height + 0f, depth + 0f);
    }

    public override string Name { get; }

    /// <summary>Whether the children stand side by side, so that a line may be broken between them.</summary>
    public bool IsRow { get; init; }

    public IEnumerable<Box> Children => _children.OfType<Box>();

    public static GroupBox Empty(SourceSpan span, float width = 0) => new("space", span, width);

    /// <summary>A box around one that has been moved, so that the move counts in its height and depth.</summary>
    public static GroupBox Around(string name, Box child) => new(name, child.Span, child.Width, child);

    public override void Paint(Painter painter, float x, float y)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw LayoutErrors.TooDeep(Span);

        foreach (var child in _children)
        {
            if (child is not null)
                painter.Paint(child, x + child.X, y - child.Raise);
        }
    }
}

/// <summary>A body with an accent above. Further accents line up with the body, and scripts attach to its character.</summary>
internal sealed class AccentBox(SourceSpan span, Box body, Box mark) : GroupBox("accent", span, body.Width, body, mark)
{
    public override GlyphBox? Character => body as GlyphBox;

    public override float AccentPoint { get; } = body.AccentPoint;
}

/// <summary>Lines below each other, on the baseline of the first.</summary>
internal sealed class LinesBox(SourceSpan span, float width, Box[] lines) : GroupBox("lines", span, width, lines)
{
    public float LastBaseline { get; } = lines[^1].Raise;
}

/// <summary>A body mirrored left to right.</summary>
internal sealed class MirrorBox(SourceSpan span, Box body) : GroupBox("mirror", span, body.Width, body)
{
    public override void Paint(Painter painter, float x, float y)
    {
        var outer = painter.Reflect(x + (Width / 2));
        base.Paint(painter, x, y);
        painter.Restore(outer);
    }
}

/// <summary>The part of one line that a trusted link, class or id covers.</summary>
internal sealed class RegionBox(MarkupNode markup, float width, Box?[] children)
    : GroupBox("region", markup.Span, width, children)
{
    public override void Paint(Painter painter, float x, float y)
    {
        var region = painter.OpenRegion(markup, BoundsAt(x, y));
        base.Paint(painter, x, y);
        painter.CloseRegion(region);
    }
}
