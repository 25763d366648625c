using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A part of a patch, with a proved bound on the error of the best rule for it. Its ends are fractions of powers of 2.
/// </summary>
internal sealed class Cell
{
    // Narrower cells would have no room for their nodes in doubles.
    private const double LeastRelativeWidth = 1e-13, LeastWidth = 1e-120;

    private readonly Patch _patch;
    private readonly Enclosure[] _ranges;
    private readonly Enclosure _rough;
    private readonly double _gaussError;
    private readonly int _hardestDirection;

    public Cell(Patch patch, params Enclosure[] ranges)
    {
        (_patch, _ranges) = (patch, ranges);
        var errors = ranges.Select((_, direction) => patch.GaussError(ranges, direction)).ToList();
        _gaussError = errors.Sum();
        _hardestDirection = Enumerable.Range(0, ranges.Length).MaxBy(direction => (errors[direction], ranges[direction].Radius));
        _rough = patch.RoughIntegral(ranges, isSmooth: double.IsFinite(_gaussError));
        Size = patch.GuessSize(ranges);
    }

    public double Error => Math.Min(_gaussError, _rough.Radius);

    /// <inheritdoc cref="Patch.GuessSize"/>
    public double Size { get; }

    public bool CanBeHalved =>
        _ranges[_hardestDirection] is var range && range.Radius > Math.Max(LeastWidth, LeastRelativeWidth * range.Upper);

    /// <summary>The steps that <see cref="Integral"/> will take.</summary>
    public long Steps(double negligible) => IsRoughEnough(negligible) ? 0 : _patch.StepsPerCell;

    public Enclosure Integral(double negligible) =>
        IsRoughEnough(negligible) ? _rough : _patch.GaussSum(_ranges) + Enclosure.Symmetric(_gaussError);

    public Cell[] Halves()
    {
        var range = _ranges[_hardestDirection];
        return [Part(range with { Upper = range.Middle }), Part(range with { Lower = range.Middle })];
    }

    private bool IsRoughEnough(double negligible) => _rough.Radius <= Math.Max(negligible, _gaussError);

    private Cell Part(Enclosure range)
    {
        Enclosure[] ranges = [.. _ranges];
        ranges[_hardestDirection] = range;
        return new Cell(_patch, ranges);
    }
}
