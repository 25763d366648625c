using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Searches for an antiderivative with the methods of a calculus course, which call each other through it. Logarithms have no
/// bars yet; <see cref="Antiderivative"/> adds them.
/// </summary>
internal sealed class Integrator(Symbol original, AlgebraContext context)
{
    private const int MaxDepth = 14, MaxAttempts = 120, MaxGuesses = 3;

    // About a third of a second, which leaves time for numeric methods.
    private const long MaxSteps = 80_000;

    private static readonly Method[] Methods =
    [
        TermByTerm, ChangeOfVariable.ByDerivative, ChangeOfVariable.ByHighPower, RationalIntegrals.Find,
        TrigonometricIntegrals.Find, ExponentialIntegrals.Find, CornerIntegrals.Find, ChangeOfVariable.ByPower,
        QuadraticRadicals.Find, BinomialIntegrals.Find, IntegrationByParts.Find, Guess(ChangeOfVariable.ByInverse),
        Guess(AfterRewriting),
    ];

    private readonly Dictionary<Expr, Expr?> _known = [];
    private readonly HashSet<Expr> _inProgress = [];
    private readonly Symbol _anyVariable = context.FreshSymbol();
    private readonly Ration _ration = context.Allow(MaxSteps);
    private int _depth, _attempts, _guesses, _maxSize;

    private delegate Expr? Method(Expr integrand, Symbol variable, Integrator integrator);

    public AlgebraContext Context => context;

    public Expr? Integrate(Expr integrand, Symbol variable)
    {
        context.Step();
        var (constant, rest) = integrand.SplitFactors(variable);
        if (rest.IsOne)
            return integrand * variable;

        if (!_known.TryGetValue(rest, out var found))
            _known[rest] = found = IntegralTable.Find(rest, variable, this) ?? Search(rest, variable);
        return found is not null ? Add(found.Terms.Select(term => constant * term), context) : null;
    }

    /// <summary>Integrates in a new variable, and puts back what that stands for.</summary>
    public Expr? Through(Expr integrand, Symbol variable, Expr meaning) =>
        Integrate(integrand, variable)?.With(variable, meaning, context);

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
        if (_depth == 0)
            (_maxSize, _attempts) = (40 + 4 * integrand.Size, 0);

        // Polynomials and fractions always end, however many terms lead to them; only the open search can go round and round.
        var isOpen = integrand is not Sum && !integrand.IsRationalIn(variable);
        if (_ration.IsSpent || (isOpen && !MayTry(integrand)))
            return null;

        // Substitutions that undo each other lead back to the same integrand in another variable.
        var shape = integrand.With(variable, _anyVariable, context);
        if (!_inProgress.Add(shape))
            return null;

        _depth++;
        var result = Methods
            .Select(method => CalculusErrors.Attempt(() => method(integrand, variable, this)))
            .FirstOrDefault(found =>
                found is not null && (variable != original || AntiderivativeCheck.Passes(found, integrand, variable, context)));
        _depth--;
        _inProgress.Remove(shape);
        return result;
    }

    private bool MayTry(Expr integrand) =>
        _depth < MaxDepth && integrand.Size <= _maxSize && ++_attempts <= MaxAttempts + _maxSize;

    /// <summary>Marks a method that need not make the integrand simpler, so that only a few are stacked on each other.</summary>
    private static Method Guess(Method method) => (integrand, variable, integrator) =>
    {
        try
        {
            return ++integrator._guesses <= MaxGuesses ? method(integrand, variable, integrator) : null;
        }
        finally
        {
            integrator._guesses--;
        }
    };

    private static Expr? TermByTerm(Expr integrand, Symbol variable, Integrator integrator) =>
        integrand is Sum ? SumOf(integrand.Operands, term => integrator.Integrate(term, variable)) : null;

    private static Expr? AfterRewriting(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        Func<Expr>[] forms =
        [
            () => Expander.ExpandIn(integrand, variable, context),
            () => Trigonometry.Linearize(Trigonometry.ToSinesAndCosines(integrand, context), context),
            () => Trigonometry.ExpandAngles(integrand, context),
            () => Logarithms.Expand(integrand.RewriteCanonical(part => InElementaryFunctions(part, variable), context), context),
            () => HiddenSquares.Extract(integrand, variable, context),
            () => integrand.Tidy(context),
        ];
        return !ExpansionSize.IsAffordable(integrand) ? null
            : forms.Select(form => form()).Where(form => form != integrand).Select(form => integrator.Integrate(form, variable))
                .FirstOrDefault(found => found is not null);
    }

    private static Expr? InElementaryFunctions(Expr part, Symbol variable) =>
        part is Call call && call.DependsOn(variable)
            && (call.Is(Functions.LogBase) || AngleFamily.FamilyOf(call) == AngleFamily.Hyperbolic)
            ? call.Function.Expansion!(call.Operands)
            : null;
}
