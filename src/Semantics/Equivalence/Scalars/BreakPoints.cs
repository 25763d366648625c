using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>Sample points on, between and beyond the breaks of formulas, along a few lines for each variable.</summary>
internal static class BreakPoints
{
    private const int LinesPerVariable = 3;
    private const int StepsPerSearch = 20_000;
    private const int GridBits = 8;
    private const int MaxSolvedSize = 40;

    // Where a break has endlessly many zeros, as cos x has, those in this window stand for them.
    private static readonly Number Window = Num(5);

    private static readonly Rational[] Shares = [new(1, 2), new(13, 64), new(107, 128)];

    public static IEnumerable<SamplePoint> Around(SharedDomain domain, List<Symbol> variables, AlgebraContext context) =>
        from variable in variables
        where variable.Assumption != Assumption.Complex && domain.Breaks.Exists(part => part.DependsOn(variable))
        from start in SamplePoints.Plain(variables).Take(variables.Count == 1 ? 1 : LinesPerVariable)
        let zeros = ZerosAlong(variable, domain.Breaks, start, context)
        from value in ValuesAround(zeros, variable.Assumption == Assumption.Integer || domain.NeedsIntegers)
        where variable.Assumption != Assumption.Integer || value.IsInteger
        where variable.Assumption != Assumption.Positive || value.IsPositive
        select start.With(variable, value);

    /// <summary>The lone zeros of a break in several variables, such as x²+y², which no line is likely to meet.</summary>
    public static IEnumerable<SamplePoint> Isolated(SharedDomain domain, List<Symbol> variables, AlgebraContext context)
    {
        var jumps = domain.InnerBreaks.Where(part => domain.MayJump && part.Size <= MaxSolvedSize);
        foreach (var part in VanishingFactors.In(jumps, context))
        {
            var unknowns = FreeVariables.In(part);
            if (unknowns.Count < 2)
                continue;

            var start = SamplePoints.Plain(variables).First();
            foreach (var solution in Solver.Solve(part, [.. unknowns], context).Solutions.OfType<Collection>())
                yield return unknowns.Zip(solution.Operands).Aggregate(start, (point, at) => point.With(at.First, at.Second));
        }
    }

    /// <summary>A nearby fraction that doubles hold exactly, unless the gap is too narrow for them.</summary>
    public static Rational OnGrid(Rational value, Rational gap)
    {
        var step = ((Rational)2).Pow((int)(gap.Numerator.GetBitLength() - gap.Denominator.GetBitLength()) - GridBits);
        return step * (value / step).Round();
    }

    private static List<Expr> ZerosAlong(Symbol variable, List<Expr> breaks, SamplePoint start, AlgebraContext context)
    {
        var others = start.Without([variable]);
        var zeros = new List<Expr>();
        foreach (var part in breaks.Where(part => part.DependsOn(variable)))
        {
            if (others.Evaluate(part, context) is not { IsScalar: true, IsInfinite: false } line)
                continue;

            var points = Partition(line, NegativeInfinity, Infinity) ?? Partition(line, -Window, Window);
            zeros.AddRange(points?[1..^1] ?? []);
        }

        return zeros;

        List<Expr>? Partition(Expr line, Expr lower, Expr upper) =>
            RealZeros.Partition([line], variable, lower, upper, context.Allow(StepsPerSearch), context);
    }

    private static IEnumerable<Expr> ValuesAround(List<Expr> zeros, bool needsIntegers)
    {
        List<Rational> places = [.. zeros.Select(PlaceOf).OfType<Rational>().Distinct().Order()];
        if (places.Count == 0)
            return [];

        var reach = 3 + Rational.Half * (places[0].Abs() + places[^1].Abs());
        List<Rational> ends = [places[0] - reach, .. places, places[^1] + reach];
        var between = ends.Zip(ends.Skip(1))
            .SelectMany(_ => Shares, (gap, share) => Inside(gap.First, gap.Second, share))
            .ToList();
        if (needsIntegers)
        {
            between = between.ConvertAll(value => (Rational)value.Round());
            between.AddRange(places.SelectMany(place => Enumerable.Range(-1, 4).Select(step => (Rational)place.Floor() + step)));
        }

        return between.Select(Num).Concat(zeros).Distinct();
    }

    private static Rational Inside(Rational low, Rational high, Rational share) => OnGrid(low + share * (high - low), high - low);

    private static Rational? PlaceOf(Expr zero) =>
        zero is Number number ? number.Value
        : double.IsFinite(zero.Position()) ? Decimals.FromDouble(zero.Position())
        : null;
}
