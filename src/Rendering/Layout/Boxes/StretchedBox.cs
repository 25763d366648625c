using System.Drawing;

namespace Algebra.Rendering;

/// <summary>A glyph at its place in a <see cref="StretchedBox"/>, before scaling, with y upwards.</summary>
internal readonly record struct Piece(Glyph Glyph, float X = 0, float Y = 0);

/// <summary>
/// A sign that is larger than any glyph: parts that overlap, or one glyph scaled along its length. It is filled as one shape,
/// since parts that are painted one by one are darker at their joints.
/// </summary>
internal sealed class StretchedBox : Box
{
    // A rasterizer is slow on a shape of very many contours.
    private const int MostJoined = 256;

    private readonly Piece[] _pieces;
    private readonly SizeF _scale;
    private readonly Rgba? _color;

    public StretchedBox(Piece[] pieces, SizeF scale, Rgba? color, SourceSpan span)
        : base(span)
    {
        (_pieces, _scale, _color) = (pieces, scale, color);
        Top = pieces.Max(piece => piece.Y + piece.Glyph.Top) * scale.Height;
        Bottom = pieces.Min(piece => piece.Y + piece.Glyph.Bottom) * scale.Height;
        Width = pieces.Max(piece => piece.X + piece.Glyph.Advance) * scale.Width;
        (Height, Depth) = (Math.Max(0, Top), Math.Max(0, -Bottom));
    }

    /// <summary>The top of the ink.</summary>
    public float Top { get; }

    /// <summary>The bottom of the ink: negative below the baseline.</summary>
    public float Bottom { get; }

    public override string Name => "stretched";

    public override void Paint(Painter painter, float x, float y)
    {
        for (var start = 0; start < _pieces.Length; start += MostJoined)
            painter.AddPath(Join(_pieces.AsSpan(start, Math.Min(MostJoined, _pieces.Length - start))), x, y, 0, _color, Span);
    }

    private ImmutableArray<PathSegment> Join(ReadOnlySpan<Piece> joined)
    {
        var segments = ImmutableArray.CreateBuilder<PathSegment>();
        foreach (var piece in joined)
        {
            foreach (var (verb, end, control1, control2) in piece.Glyph.Shape(GlyphStyle.Plain).Outline.Segments)
            {
                segments.Add(verb switch
                {
                    PathVerb.Close => PathSegment.Close,
                    PathVerb.Cubic => new(verb, Place(end, piece), Place(control1, piece), Place(control2, piece)),
                    _ => new(verb, Place(end, piece)),
                });
            }
        }

        return segments.DrainToImmutable();
    }

    private PointF Place(PointF point, Piece piece) =>
        new((point.X + piece.X) * _scale.Width, (point.Y - piece.Y) * _scale.Height);
}
