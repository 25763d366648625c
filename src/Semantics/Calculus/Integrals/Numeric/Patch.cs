using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using MathNet.Numerics.Integration;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// An integrand over the unit interval, square or cube. It gives Gauss–Legendre sums over cells, and proves a bound on their
/// error from the size of the integrand around the cell in the complex plane (Trefethen, Approximation Theory and Approximation
/// Practice, theorem 19.3). A bump between the nodes makes that size large, and so cannot be missed.
/// </summary>
internal sealed class Patch
{
    // The size of a formula that takes about as long to enclose as a step of algebra does.
    private const int NodesPerStep = 8;

    /// <summary>The sums of the half axes of the ellipses that are tried around a cell, in units of its half width.</summary>
    private static readonly double[] Ellipses = [2, 3.5, 8, 24];

    private static readonly GaussLegendreRule[] RulesByDimension = [new(-1, 1, 20), new(-1, 1, 16), new(-1, 1, 12)];

    private readonly Expr _integrand;
    private readonly ImmutableArray<Symbol> _variables;
    private readonly AlgebraContext _context;
    private readonly Dictionary<Symbol, Enclosure> _ranges = [];
    private readonly Encloser _reals;
    private readonly BoxEncloser[] _boxes;
    private readonly IntegralFromZero[] _growth;
    private readonly GaussLegendreRule _rule;

    public Patch(Expr integrand, ImmutableArray<Symbol> variables, AlgebraContext context, EndForm? form = null)
    {
        (_integrand, _variables, _context) = (integrand, variables, context);
        _reals = new Encloser(variables[0], context) { OtherRanges = _ranges };
        _boxes = [.. variables.Select(BoxesFor)];
        _growth = [.. variables.Select(variable => new IntegralFromZero(variable, _ranges, context))];
        _rule = RulesByDimension[variables.Length - 1];

        BoxEncloser BoxesFor(Symbol variable) => new(variable, context) { OtherRanges = _ranges, OwnKernels = form?.Kernels };
    }

    public static int MaxDimension => RulesByDimension.Length;

    /// <summary>Whether the integrand is proved to be real. Otherwise each cell has to show that.</summary>
    public bool IsReal { get; init; } = true;

    /// <summary>The steps that the sum over one cell takes.</summary>
    public long StepsPerCell => (long)Math.Pow(_rule.Order, _variables.Length) * StepsPerValue;

    /// <summary>The integrand's factor in each variable alone, and last the one in several.</summary>
    private Expr[] Factors => field ??= SplitByDirection();

    private int StepsPerValue => 1 + _integrand.Size / NodesPerStep;

    /// <summary>A guess at the integral of the absolute value, which only sets the accuracy to aim for.</summary>
    public double GuessSize(Enclosure[] cell)
    {
        Enter(Array.ConvertAll(cell, range => Enclosure.Exactly(range.Lower + 0.875 * range.Radius)));
        var value = Values();
        return value.IsBounded ? value.Abs().Lower * Volume(cell).Upper : 0;
    }

    /// <summary>Bounds on the integral that need no smoothness: the range of the integrand, or its growth towards 0.</summary>
    public Enclosure RoughIntegral(Enclosure[] cell, bool isSmooth)
    {
        Enter(cell);
        if (!IsReal && !isSmooth && !_reals.IsContinuous(_integrand, cell[0]))
            return Enclosure.Line;

        var plain = Values() * Volume(cell);
        if (isSmooth || (plain.IsBounded && cell.Length > 1))
            return plain;

        return Enumerable.Range(0, cell.Length)
            .Where(direction => cell[direction] is { Lower: 0, Upper: < 1 })
            .Select(ByGrowth)
            .Append(cell.Length > 1 ? ByFactors(cell) : plain)
            .MinBy(bounds => bounds.Radius);

        Enclosure ByGrowth(int direction) => _growth[direction].IntegralUpTo(cell[direction].Upper, _integrand)
            * Volume(cell.Where((_, other) => other != direction));
    }

    /// <summary>A bound on the error that the rule makes in one direction. It is infinite near a singularity.</summary>
    public double GaussError(Enclosure[] cell, int direction)
    {
        Enter(cell);
        var (middle, radius) = (cell[direction].Middle, cell[direction].Radius);
        var least = double.PositiveInfinity;
        foreach (var rho in Ellipses)
        {
            Charge();
            var real = Enclosure.Exactly(middle) + Enclosure.Symmetric(radius * (rho + 1 / rho) / 2);
            var size = _boxes[direction].Of(_integrand, new ComplexBox(real, radius * (rho - 1 / rho) / 1.99)).Magnitude;
            if (double.IsInfinity(size))
                break;
            least = Math.Min(least, size * 32 / 15 / (rho * rho - 1) / Math.Pow(rho, 2 * _rule.Order - 2));
        }

        return least * Volume(cell).Upper;
    }

    /// <summary>Bounds on the rule's sum, which allow for rounding in the nodes as well as in the values.</summary>
    public Enclosure GaussSum(Enclosure[] cell, int direction = 0)
    {
        if (direction == cell.Length)
            return Values();

        var (middle, radius) = (Enclosure.Exactly(cell[direction].Middle), Enclosure.Exactly(cell[direction].Radius));
        var terms = new Enclosure[_rule.Order];
        for (var i = 0; i < terms.Length; i++)
        {
            _ranges[_variables[direction]] = middle + radius * Enclosure.Exactly(_rule.GetAbscissa(i));
            terms[i] = Enclosure.Exactly(_rule.GetWeight(i)) * GaussSum(cell, direction + 1);
        }

        return radius * Quadrature.Total(terms);
    }

    private static Enclosure Volume(IEnumerable<Enclosure> ranges) =>
        ranges.Aggregate(Enclosure.Exactly(1), (volume, range) => volume * Enclosure.Exactly(2 * range.Radius));

    /// <summary>
    /// Bounds the growth of the factors in each variable alone, and the others by their range. This serves in a corner, where
    /// the integrand is unbounded in several directions.
    /// </summary>
    private Enclosure ByFactors(Enclosure[] cell)
    {
        var bounds = _reals.Of(Factors[^1], cell[0]);
        for (var i = 0; i < cell.Length && bounds.IsBounded; i++)
        {
            var plain = _reals.Of(Factors[i], cell[0]) * Volume([cell[i]]);
            var growsAtZero = !plain.IsBounded && cell[i] is { Lower: 0, Upper: < 1 };
            bounds *= growsAtZero ? _growth[i].IntegralUpTo(cell[i].Upper, Factors[i]) : plain;
        }

        return bounds;
    }

    private Expr[] SplitByDirection()
    {
        var factors = _integrand.Factors.SelectMany(factor => factor is Power { Base.IsPositive: true, Exponent: Sum sum } power
            ? sum.Operands.Select(term => Canonical.Pow(power.Base, term))
            : [factor]);
        var byDirection = factors.ToLookup(
            factor => FreeVariables.In(factor) is [var only] ? _variables.IndexOf(only) : _variables.Length);
        return [.. Enumerable.Range(0, _variables.Length + 1).Select(direction => Canonical.Multiply(byDirection[direction]))];
    }

    private void Enter(Enclosure[] cell)
    {
        for (var i = 0; i < cell.Length; i++)
            _ranges[_variables[i]] = cell[i];
    }

    private Enclosure Values()
    {
        Charge();
        return _reals.Of(_integrand, _ranges[_variables[0]]);
    }

    private void Charge()
    {
        for (var i = 0; i < StepsPerValue; i++)
            _context.Step();
    }
}
