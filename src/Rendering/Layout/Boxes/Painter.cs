using System.Drawing;
using Algebra.Parsing;
using Algebra.Semantics.Expressions;

namespace Algebra.Rendering;

/// <summary>Collects the items and regions of a display list as the boxes paint themselves.</summary>
internal sealed class Painter(bool drawsBoxes, int expectedItems)
{
    private const float DebugPen = 0.01f;

    private readonly ScratchList<DisplayItem> _items = new(Math.Min(expectedItems, 256));
    private List<DisplayRegion>? _regions;

    /// <summary>What is added to a mirrored x, or to a plain one, to give its place in the picture.</summary>
    private (float Offset, bool IsMirrored) _transform;

    public ImmutableArray<DisplayRegion> Regions => _regions is null ? [] : [.. _regions];

    public ImmutableArray<DisplayItem> TakeItems()
    {
        var items = _items.PopFrom(0);
        _items.Clear();
        return items;
    }

    public void Paint(Box box, float x, float y)
    {
        box.Paint(this, x, y);
        if (drawsBoxes && box is (GroupBox or GlyphBox))
            AddDebugOutline(box, x, y);
    }

    public void AddGlyph(GlyphBox box, GlyphStyle style, float x, float y, Rgba? color)
    {
        var shape = box.Glyph.Shape(_transform.IsMirrored ? style ^ GlyphStyle.Mirrored : style);
        _items.Add(new GlyphItem(shape, LeftEdge(x, box.Glyph.Advance * box.Size), y, box.Size, color, box.Span));
    }

    public void AddRule(RectangleF bounds, Rgba? color, SourceSpan span) => _items.Add(new RuleItem(Place(bounds), color, span));

    public void AddImage(EmbeddedImage image, RectangleF bounds, SourceSpan span) =>
        _items.Add(new ImageItem(image, Place(bounds), span));

    public void AddPath(ImmutableArray<PathSegment> segments, float x, float y, float pen, Rgba? color, SourceSpan span)
    {
        if (_transform.IsMirrored)
            segments = [.. segments.Select(step =>
                new PathSegment(step.Verb, Flip(step.End), Flip(step.Control1), Flip(step.Control2)))];
        _items.Add(new PathItem(new(segments), LeftEdge(x, 0), y, pen, color, span));

        static PointF Flip(PointF point) => new(-point.X, point.Y);
    }

    /// <summary>Mirrors what follows about a vertical line, and gives what <see cref="Restore"/> needs to undo that.</summary>
    public (float, bool) Reflect(float axis)
    {
        var outer = _transform;
        _transform = (LeftEdge(2 * axis, 0), !outer.IsMirrored);
        return outer;
    }

    public void Restore((float, bool) outer) => _transform = outer;

    public int OpenRegion(MarkupNode markup, RectangleF bounds)
    {
        _regions ??= [];
        _regions.Add(new(DisplayRegion.KindOf(markup.Kind), markup.Value, Place(bounds), markup.Span, _items.Count, 0));
        return _regions.Count - 1;
    }

    public void CloseRegion(int index) =>
        _regions![index] = _regions[index] with { ItemCount = _items.Count - _regions[index].FirstItem };

    private float LeftEdge(float x, float width) => _transform.Offset + (_transform.IsMirrored ? -x - width : x);

    private RectangleF Place(RectangleF bounds) => bounds with { X = LeftEdge(bounds.X, bounds.Width) };

    private void AddDebugOutline(Box box, float x, float y)
    {
        var color = box is GlyphBox ? new Rgba(0xE0, 0x40, 0x40, 0xA0) : new Rgba(0x20, 0x60, 0xE0, 0xA0);
        var baseline = Shapes.Line(0, 0, box.Width, 0);
        AddPath([.. Shapes.Rectangle(0, -box.Height, box.Width, box.Depth), .. baseline], x, y, DebugPen, color, box.Span);
    }
}
