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
    /// <summary>How many consecutive integers are tried at each break, where only integers count.</summary>
    public const int IntegersPerBreak = 4;

    private const int LinesPerVariable = 3;
    private const int StepsPerSearch = 20_000;
    private const int GridBits = 8;
    private const int EnoughZeros = 3;
    private const int MaxSolvedSize = 40, MaxCrossed = 4;

    // Where a break has endlessly many zeros, as cos x has, the least of these windows that holds a few stands for all.
    private static readonly int[] Windows = [5, 40, 400, 4000, 40_000, 400_000];

    private static readonly Rational[] Shares = [new(1, 2), new(13, 64), new(107, 128)];

    public static IEnumerable<SamplePoint> Around(SharedDomain domain, List<Symbol> variables, AlgebraContext context) =>
        from variable in variables
        where variable.Assumption != Assumption.Complex && domain.Breaks.Exists(part => part.DependsOn(variable))
        from start in SamplePoints.Plain(variables).Take(variables.Count == 1 ? 1 : LinesPerVariable)
        let zeros = ZerosAlong(variable, domain, start, context)
        from value in ValuesAround(zeros, variable.Assumption == Assumption.Integer || domain.NeedsIntegers)
        where variable.Assumption != Assumption.Integer || value.IsInteger
        where variable.Assumption != Assumption.Positive || value.IsPositive
        select start.With(variable, value);

    /// <summary>The lone points where a jump lies, as that of sgn(x²+y²) does, or two cross. No line meets those.</summary>
    public static IEnumerable<SamplePoint> Isolated(SharedDomain domain, List<Symbol> variables, AlgebraContext context)
    {
        var jumps = VanishingFactors.In(domain.Jumps.Where(part => part.Size <= MaxSolvedSize), context);
        var crossings = jumps.Count > MaxCrossed
            ? []
            : jumps.SelectMany((first, i) => jumps.Take(i).Select(second => new Logic(LogicKind.And, first, second)));
        var start = SamplePoints.Plain(variables).First();
        return
            from system in jumps.Concat(crossings)
            let unknowns = FreeVariables.In(system)
            where unknowns.Count > 1
            from solution in Solver.Solve(system, [.. unknowns], context).Solutions.OfType<Collection>()
            select unknowns.Zip(solution.Operands).Aggregate(start, (point, at) => point.With(at.First, at.Second));
    }

    /// <summary>A nearby fraction that doubles hold exactly, unless the gap is too narrow for them.</summary>
    public static Rational OnGrid(Rational value, Rational gap)
    {
        var step = ((Rational)2).Pow((int)(gap.Numerator.GetBitLength() - gap.Denominator.GetBitLength()) - GridBits);
        return step * (value / step).Round();
    }

    private static List<Expr> ZerosAlong(Symbol variable, SharedDomain domain, SamplePoint start, AlgebraContext context)
    {
        var others = start.Without([variable]);
        var zeros = new List<Expr>();
        foreach (var part in domain.Breaks.Where(part => part.DependsOn(variable)))
        {
            if (others.Evaluate(part, context) is not { IsScalar: true, IsInfinite: false } line)
                continue;

            var found = ZerosOf(line, variable, context);
            zeros.AddRange(found ?? []);
            if (found is null && domain.Jumps.Contains(part))
                domain.HasUnseenJump = true;
        }

        return zeros;
    }

    /// <summary>All zeros, or some that stand for endlessly many; null if none is found and there may be some.</summary>
    private static List<Expr>? ZerosOf(Expr line, Symbol variable, AlgebraContext context)
    {
        return Within(Infinity)
            ?? Windows.Select(window => Within(Num(window))).FirstOrDefault(zeros => zeros is not { Count: < EnoughZeros });

        List<Expr>? Within(Expr reach) =>
            RealZeros.Partition([line], variable, -reach, reach, context.Allow(StepsPerSearch), context)?[1..^1];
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
            var steps = Enumerable.Range(-1, IntegersPerBreak);
            between.AddRange(places.SelectMany(_ => steps, (place, step) => (Rational)place.Floor() + step));
        }

        return between.Select(Num).Concat(zeros).Distinct();
    }

    private static Rational Inside(Rational low, Rational high, Rational share) => OnGrid(low + share * (high - low), high - low);

    private static Rational? PlaceOf(Expr zero) =>
        zero is Number number ? number.Value
        : double.IsFinite(zero.Position()) ? Decimals.FromDouble(zero.Position())
        : null;
}
