using System.Drawing;

namespace Algebra.Rendering;

/// <summary>
/// A TeX box, in em. It belongs to one parent, which moves it to its place; there is no glue, since all space is in the
/// places of the children.
/// </summary>
internal abstract class Box(SourceSpan span)
{
    public SourceSpan Span => span;

    public float Width { get; set; }

    public float Height { get; set; }

    public float Depth { get; set; }

    /// <summary>How far its left edge is from its parent's.</summary>
    public float X { get; private set; }

    /// <summary>How far its baseline is above its parent's.</summary>
    public float Raise { get; private set; }

    /// <summary>Whether a line may end after it, should the row that holds it prove wider than a line.</summary>
    public LineBreak BreakAfter { get; set; }

    public float TotalHeight => Height + Depth;

    /// <summary>What the debug view calls it.</summary>
    public abstract string Name { get; }

    /// <summary>The one character that scripts attach to, if the box is that or an accent on that.</summary>
    public virtual GlyphBox? Character => null;

    /// <summary>Where an accent is centred, from the left edge.</summary>
    public virtual float AccentPoint => Width / 2;

    public Box Move(float right, float up = 0)
    {
        X += right;
        Raise += up;
        return this;
    }

    /// <summary>Moves the box to the middle of a width.</summary>
    public Box Center(float width, float up = 0) => Move((width - Width) / 2, up);

    /// <summary>Moves the box so that its middle is at a height, as <c>\vcenter</c> does.</summary>
    public Box CenterOn(float axis) => Move(0, axis - ((Height - Depth) / 2));

    /// <summary>The box in a picture where its origin is at the point.</summary>
    public RectangleF BoundsAt(float x, float y) => new(Math.Min(x, x + Width), y - Height, Math.Abs(Width), TotalHeight);

    /// <summary>Adds the box's marks to a picture. The point is its origin there, with y downwards.</summary>
    public abstract void Paint(Painter painter, float x, float y);
}
