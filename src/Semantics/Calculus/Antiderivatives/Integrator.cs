using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>
/// Searches for an antiderivative with the methods of a calculus course, which call each other through it. Logarithms have no
/// bars yet; <see cref="Antiderivative"/> adds them.
/// </summary>
internal sealed class Integrator(Symbol original, AlgebraContext context)
{
    private const int MaxDepth = 14, MaxAttempts = 400;

    // What is left of the time goes to numeric methods.
    private const double ShareOfTime = 0.7;

    private static readonly Func<Expr, Symbol, Integrator, Expr?>[] Methods =
    [
        TermByTerm, ChangeOfVariable.ByDerivative, RationalIntegrals.Find, TrigonometricIntegrals.Find,
        ExponentialIntegrals.Find, ChangeOfVariable.ByPower, QuadraticRadicals.Find, Parts.Find, ChangeOfVariable.ByInverse,
        AfterRewriting, AcrossCorner,
    ];

    private readonly Dictionary<Expr, Expr?> _known = [];
    private int _depth, _attempts;

    public AlgebraContext Context => context;

    public Expr? Of(Expr integrand, Symbol variable)
    {
        context.Step();
        var (constant, rest) = integrand.SplitFactors(variable);
        if (rest.IsOne)
            return integrand * variable;

        // An integrand that is still being worked on counts as failed, which ends cycles.
        if (_known.TryAdd(rest, null))
            _known[rest] = IntegralTable.Find(rest, variable, this) ?? Search(rest, variable);
        return _known[rest] is { } found ? Add(found.Terms.Select(term => constant * term), context) : null;
    }

    /// <summary>Integrates in a new variable, and puts back what that stands for.</summary>
    public Expr? Through(Expr integrand, Symbol variable, Expr meaning) => Of(integrand, variable)?.With(variable, meaning, context);

    /// <summary>The sum of the parts, or null as soon as one is.</summary>
    public static Expr? SumOf<T>(IEnumerable<T> items, Func<T, Expr?> part)
    {
        var parts = new List<Expr>();
        foreach (var item in items)
        {
            if (part(item) is not { } found)
                return null;
            parts.Add(found);
        }

        return Add(parts);
    }

    private Expr? Search(Expr integrand, Symbol variable)
    {
        if (integrand is not Sum && (_depth >= MaxDepth || ++_attempts > MaxAttempts || context.TimeUsed > ShareOfTime))
            return null;

        _depth++;
        var result = Methods
            .Select(method => CalculusErrors.Attempt(() => method(integrand, variable, this)))
            .FirstOrDefault(found => found is not null && (variable != original || AntiderivativeCheck.Holds(found, integrand, variable, context)));
        _depth--;
        return result;
    }

    private static Expr? TermByTerm(Expr integrand, Symbol variable, Integrator integrator) =>
        integrand is Sum ? SumOf(integrand.Operands, term => integrator.Of(term, variable)) : null;

    private static Expr? AfterRewriting(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        Func<Expr>[] forms =
        [
            () => Expander.ExpandIn(integrand, variable, context),
            () => Trigonometry.Linearize(Trigonometry.ToSinesAndCosines(integrand, context), context),
            () => Logarithms.Expand(integrand.RewriteCanonical(part => InElementaryFunctions(part, variable), context), context),
            () => integrand.Tidy(context),
        ];
        return !ExpansionSize.IsAffordable(integrand) ? null
            : forms.Select(form => form()).Where(form => form != integrand).Select(form => integrator.Of(form, variable)).FirstOrDefault(found => found is not null);
    }

    private static Expr? InElementaryFunctions(Expr part, Symbol variable) =>
        part is Call call && call.DependsOn(variable) && (call.Is(Functions.LogBase) || AngleFamily.Of(call) == AngleFamily.Hyperbolic)
            ? call.Function.Expansion!(call.Operands)
            : null;

    /// <summary>Integrates on both sides of the zero of |ax+b|, and joins the two without a jump.</summary>
    private static Expr? AcrossCorner(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        if (integrand.PartsWith(variable).OfType<Call>().FirstOrDefault(call => call.Is(Functions.Abs) || call.Is(Functions.Sgn)) is not { } corner
            || !corner.Operands[0].IsReal || corner.Operands[0].AsLinear(variable, context) is not var (slope, offset)
            || OnSide(1) is not { } above || OnSide(-1) is not { } below || !(above - below).LooksReal)
        {
            return null;
        }

        var jump = (above - below).TryWith(variable, -offset / slope, context) ?? Zero;
        return (above + below) / 2 + Functions.Sgn.Of(corner.Operands) * Factorizer.Factor((above - below - jump) / 2, context);

        Expr? OnSide(int sign) =>
            integrator.Of(integrand.RewriteCanonical(part => part == corner ? NonSmooth.Decide(corner, _ => sign) : null, context), variable);
    }
}
