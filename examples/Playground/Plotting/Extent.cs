namespace Playground.Plotting;

/// <summary>The part of an axis that a plot shows.</summary>
internal sealed record Extent(double Min, double Max)
{
    private const int Samples = 499;

    public double At(double share) => Min + share * (Max - Min);

    public double ShareOf(double value) => (value - Min) / (Max - Min);

    /// <summary>The heights worth showing, or null if there is no real value.</summary>
    public static Extent? OfHeights(IEnumerable<Func<double, double>> functions, Extent across)
    {
        var extents = functions.Select(function => Bulk(function, across)).OfType<Extent>().ToList();
        if (extents is [])
            return null;

        var (min, max) = (extents.Min(extent => extent.Min), extents.Max(extent => extent.Max));
        var size = Math.Max(Math.Abs(min), Math.Abs(max));
        var isLevel = max - min <= 1e-9 * size;
        var margin = isLevel ? Math.Max(1, size / 2) : (max - min) / 12;
        return new Extent(min - margin, max + margin);
    }

    // The few huge values beside a pole would flatten the rest, so the extremes count only if they are near the bulk.
    private static Extent? Bulk(Func<double, double> function, Extent across)
    {
        var heights = Enumerable.Range(0, Samples + 1)
            .Select(step => function(across.At((double)step / Samples)))
            .Where(height => Math.Abs(height) < 1e300)
            .Order()
            .ToList();
        if (heights is [])
            return null;

        var (low, high) = (heights[heights.Count / 20], heights[^(heights.Count / 20 + 1)]);
        var spread = high - low;
        return new Extent(Near(heights[0], low), Near(heights[^1], high));

        double Near(double extreme, double edge) =>
            spread == 0 || Math.Abs(extreme - edge) <= 2 * spread ? extreme : edge + Math.Sign(extreme - edge) * spread / 4;
    }
}
