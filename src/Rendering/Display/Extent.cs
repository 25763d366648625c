using System.Drawing;
using System.Numerics;

namespace Algebra.Rendering;

/// <summary>A growing bounding box. Unlike a rectangle, it can hold nothing at all.</summary>
internal readonly record struct Extent(Vector2 Least, Vector2 Greatest)
{
    public static Extent Empty => new(new(float.MaxValue), new(float.MinValue));

    public bool IsEmpty => Least.X > Greatest.X;

    /// <summary>The same area with no negative side, which TeX's boxes may have.</summary>
    public static RectangleF Around(RectangleF area) =>
        area is { Width: >= 0, Height: >= 0 } ? area : Empty.With(area).ToRectangle();

    public Extent With(PointF point) => new(Vector2.Min(Least, point.ToVector2()), Vector2.Max(Greatest, point.ToVector2()));

    public Extent With(RectangleF rectangle) => With(rectangle.Location).With(new PointF(rectangle.Right, rectangle.Bottom));

    public RectangleF ToRectangle() => IsEmpty ? default : RectangleF.FromLTRB(Least.X, Least.Y, Greatest.X, Greatest.Y);
}
