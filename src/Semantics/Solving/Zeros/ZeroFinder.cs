using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Finds the zeros of a canonical expression by reducing it to simpler ones, and in the end to polynomials. Each method returns
/// all zeros within <see cref="Range"/>, perhaps with values outside it or outside the domain, or null if it cannot.
/// </summary>
internal sealed class ZeroFinder(Symbol variable, Piece range, ZeroSearch search)
{
    private const int MaxDepth = 40;

    private static readonly Func<Expr, ZeroFinder, List<Candidate>?>[] Methods =
    [
        Substitutions.Isolate,
        HighPowers.Solve,
        PolynomialRoots.OfRationalFunction,
        Substitutions.OfOneKernel,
        RadicalEquations.Substitute,
        PiecewiseEquations.Solve,
        CaseSplits.Solve,
        Substitutions.OfReciprocal,
        ExponentialEquations.TakeLogarithms,
        Substitutions.Factor,
        LogarithmicEquations.Solve,
        ExponentialEquations.Solve,
        TrigonometricEquations.Solve,
        RadicalEquations.Eliminate,
        Substitutions.OfEqualCalls,
        Substitutions.Simplify,
        InverseTrigonometricEquations.Solve,
        ByIsolation,
    ];

    private Enclosure? _hull;

    public Symbol Variable { get; } = variable;

    /// <summary>Where zeros are sought. Its ends count, if they are finite.</summary>
    public Piece Range { get; } = range;

    /// <summary>An interval of doubles that holds the range.</summary>
    public Enclosure Hull => _hull ??= new Enclosure(BoundsOf(Range.Lower).Lower, BoundsOf(Range.Upper).Upper);

    /// <summary>Whether the variable stands for a part of the equation that was asked.</summary>
    public bool IsOfStandIn { get; private init; }

    public ZeroSearch Search { get; } = search;

    public AlgebraContext Context => Search.Context;

    /// <summary>All the lists as one, or null if one is missing.</summary>
    public static List<Candidate>? Union(IEnumerable<List<Candidate>?> lists)
    {
        var all = new List<Candidate>();
        foreach (var list in lists)
        {
            if (list is null)
                return null;
            all.AddRange(list);
        }

        return all;
    }

    public bool Varies(Expr expr) => expr.DependsOn(Variable);

    /// <summary>The distinct outermost parts that hold the variable and are not sums, products or integer powers.</summary>
    public List<Expr> KernelsOf(Expr expr) => [.. expr.Kernels().Where(Varies).Distinct()];

    public List<Candidate>? ZerosOf(Expr expr)
    {
        Context.Step();
        if (!Varies(expr))
            return OfConstant(expr);
        if (Search.Depth >= MaxDepth || Search.IsSpent)
            return null;

        Search.Depth++;
        var zeros = expr switch
        {
            Symbol => [new Candidate(Zero)],
            Product => Union(expr.Operands.Select(ZerosOf)),
            Power { Exponent: Number { Value.Sign: < 0 } } => [],
            Power { Exponent: Number } power => ZerosOf(power.Base),
            Power power => power.Base.IsNonZero ? [] : Guard(ZerosOf(power.Base), Constraint.Positive(power.Exponent)),
            _ => Methods.TakeWhile(_ => !Search.IsSpent).Select(method => method(expr, this))
                .FirstOrDefault(found => found is not null),
        };
        Search.Depth--;
        return zeros;
    }

    /// <summary>
    /// The zeros of a form that is longer than the one it came from. That is worth a try for an exact method, but isolation does
    /// better with the short form.
    /// </summary>
    public List<Candidate>? ExactZerosOf(Expr expr)
    {
        var before = Search.MayIsolate;
        Search.MayIsolate &= Search.IsolatesLongForms;
        var zeros = ZerosOf(expr);
        Search.MayIsolate = before;
        return zeros;
    }

    /// <summary>The zeros, and the jumps across which the sign may change without one.</summary>
    public List<Candidate>? SignChangesOf(Expr expr)
    {
        var before = Search.WantsJumps;
        Search.WantsJumps = true;
        var zeros = ZerosOf(expr);
        Search.WantsJumps = before;
        return zeros;
    }

    /// <summary>Where one expression equals another, and the guards hold.</summary>
    public List<Candidate>? Where(Expr left, Expr right, params ImmutableArray<Constraint> guards) =>
        guards.Any(guard => !Varies(guard.Value) && guard.Holds(Context) == false)
            ? []
            : Guard(ZerosOf(Add(left, -right)), guards);

    /// <summary>
    /// Drops the candidates at which a guard fails, and notes on the others what is left open. Once candidates may be the ends of
    /// intervals, which need not be zeros themselves, all are kept for the sign chart to test.
    /// </summary>
    public List<Candidate>? Guard(List<Candidate>? candidates, params ImmutableArray<Constraint> guards) =>
        candidates is null || guards.IsEmpty || Search.MayFillIntervals ? candidates : Filter(candidates, guards);

    /// <summary>Drops the candidates at which a guard fails, even if they are ends of intervals.</summary>
    public List<Candidate> Filter(List<Candidate> candidates, ImmutableArray<Constraint> guards) =>
        [.. candidates.Select(candidate => Guard(candidate, guards)).OfType<Candidate>()];

    /// <summary>Finds the values of a new variable that make an expression in it zero, and goes on from each of them.</summary>
    public List<Candidate>? Through(Symbol standIn, Expr expr, Func<Expr, List<Candidate>?> from) =>
        new ZeroFinder(standIn, Piece.Line, Search) { IsOfStandIn = true }.ZerosOf(expr) is { } values
            ? Union(values.Select(value => Guard(from(RootForms.Tidy(value.Value, Context)), value.Guards)))
            : null;

    /// <summary>A new variable that can take every value of the expression.</summary>
    public Symbol StandInFor(Expr expr) =>
        Context.FreshSymbol(expr.MentionsComplex ? Assumption.Complex : Assumption.Real);

    /// <summary>The expression with a part replaced at any depth, or null if it is then undefined.</summary>
    public Expr? Replace(Expr expr, Expr part, Expr replacement) =>
        Context.TryEvaluate(expr.Rewrite(node => node == part ? replacement : null));

    /// <summary>A longer form is the last resort. Squaring may free an equation of a domain with endlessly many gaps.</summary>
    private static List<Candidate>? ByIsolation(Expr expr, ZeroFinder finder)
    {
        var search = finder.Search;
        if (!search.MayIsolate || FreeVariables.Only(expr) is null)
            return null;

        var zeros = RootIsolation.Solve(expr, finder);
        if (zeros is not null || search.IsolatesLongForms || search.IsSpent)
            return zeros;

        search.IsolatesLongForms = true;
        zeros = RadicalEquations.Eliminate(expr, finder) ?? ExponentialEquations.Solve(expr, finder);
        search.IsolatesLongForms = false;
        return zeros;
    }

    private Enclosure BoundsOf(Expr end) => new Encloser(Variable, Context).Of(end, Enclosure.Line);

    private List<Candidate>? OfConstant(Expr value)
    {
        var isZero = Constraint.Equation(value).Holds(Context);
        Search.MayFillIntervals |= isZero == true;
        if (isZero is null && !value.HasSymbols)
            return null;
        if (isZero is null)
            Search.Assumptions.Add(Constraint.NonZero(value));
        return [];
    }

    private Candidate? Guard(Candidate candidate, ImmutableArray<Constraint> guards)
    {
        foreach (var guard in guards)
        {
            if (guard.At([Variable], [candidate.Value], Context) is not { } there)
                return null;

            var holds = there.Holds(Context);
            if (holds == false)
                return null;
            if (holds is null)
                candidate = candidate with { Guards = candidate.Guards.Add(there) };
        }

        return candidate;
    }
}
