namespace Playground.Plotting;

/// <summary>
/// Follows a function across a plot, in coordinates from 0 to 1. A step is split until it is straight. One that never gets
/// straight holds a pole, a jump or an end of the domain, and the pen is lifted there.
/// </summary>
internal sealed class CurveTracer(Func<double, double> function, Extent across, Extent up)
{
    private const int Columns = 397;
    private const int SplitsPerColumn = 400;
    private const double NarrowestStep = 1e-12;
    private const double Tolerance = 2e-3;
    private const double Top = 1.05, Bottom = -0.05;

    // Off centre, because the middle of a jump, such as sgn 0, may lie on the line between its two sides.
    private const double SplitAt = 0.382;

    private readonly List<List<double[]>> _strokes = [];
    private bool _isPenDown;
    private int _splitsLeft;

    /// <summary>The unbroken pieces of the curve, each a list of points.</summary>
    public List<List<double[]>> Trace()
    {
        for (var column = 0; column < Columns; column++)
        {
            _splitsLeft = SplitsPerColumn;
            Follow(PointAt((double)column / Columns), PointAt((column + 1.0) / Columns));
        }

        return _strokes;
    }

    private void Follow(Point left, Point right)
    {
        var inner = PointAt(double.Lerp(left.X, right.X, SplitAt));
        var isUnseen = left.Y is Top or Bottom or double.NaN && left.Y.Equals(inner.Y) && left.Y.Equals(right.Y);
        if (isUnseen)
        {
            _isPenDown = false;
        }
        else if (Math.Abs(inner.Y - double.Lerp(left.Y, right.Y, SplitAt)) < Tolerance)
        {
            Draw(left, right);
        }
        else if (right.X - left.X > NarrowestStep && _splitsLeft-- > 0)
        {
            Follow(left, inner);
            Follow(inner, right);
        }
        else
        {
            _isPenDown = false;
        }
    }

    private void Draw(Point left, Point right)
    {
        if (!_isPenDown)
            _strokes.Add([left.Rounded()]);
        _strokes[^1].Add(right.Rounded());
        _isPenDown = true;
    }

    private Point PointAt(double x) => new(x, Math.Clamp(up.ShareOf(function(across.At(x))), Bottom, Top));

    private readonly record struct Point(double X, double Y)
    {
        public double[] Rounded() => [Math.Round(X, 4), Math.Round(Y, 4)];
    }
}
