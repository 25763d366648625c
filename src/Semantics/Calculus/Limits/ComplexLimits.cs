using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Limits in a complex variable, which must be the same along every path. One direction settles a meromorphic formula, and two
/// that differ show that there is no limit.
/// </summary>
internal static class ComplexLimits
{
    /// <summary>A side says that the variable is real, and so does ∞ unless the variable has a complex one's name.</summary>
    public static bool IsMeant(Limit limit, Expr point, AlgebraContext context)
    {
        var name = limit.Variable.Name;
        var isAssumed = context.Settings.AssumptionOf(name) == Assumption.Complex;
        if (point.IsInfinite)
            return isAssumed && point == Infinity && name is "z" or "w";
        return limit.Side == LimitSide.Both && (isAssumed || point.MentionsComplex || (!point.HasSymbols && !point.IsReal));
    }

    /// <summary>The name z̄ is read as a variable of its own, but beside a moving z it can only be the conjugate.</summary>
    public static Expr WithConjugates(Expr body, Symbol variable) => body.Rewrite(node =>
        node is Symbol { Parts: { Marks: ["bar"], Subscript: null, Primes: 0 } name } && name.Stem == variable.Name
            ? new Call(Functions.Conjugate, variable)
            : null);

    /// <summary>The limit of a canonical scalar, or null if none is found.</summary>
    public static Expr? LimitOf(Expr expr, Symbol variable, Expr point, Provisos provisos, AlgebraContext context)
    {
        if (Approach.ValueIfContinuous(expr, variable, point, context, provisos) is { } value)
            return value;

        // From here on the variable tends to zero.
        if (expr.TryWith(variable, point.IsInfinite ? 1 / variable : point + variable, context) is not { } near)
            return null;

        var large = context.FreshSymbol(Assumption.Positive);
        var radial = near.RewriteCanonical(part => part == Abs(variable) ? 1 / large : null, context);
        if (!radial.DependsOn(variable))
            return Approach.AtInfinity(radial, large, context, provisos);
        if (IsMeromorphic(near, variable, provisos, context))
            return OfMeromorphic(near, variable, point, provisos, context);
        if (OrderOf(near, variable) is { Sign: > 0 })
            return Zero;

        Expr[] directions = [One, MinusOne, I, -I, 1 + I];
        var paths = Array.ConvertAll(directions, direction => Along(direction, near, variable, provisos, context));
        var differ = Array.Exists(paths, path => path.Oscillates)
            || Oscillation.Differ([.. paths.Select(path => path.Value)], context);
        return differ && !provisos.HasExceptions ? throw CalculusErrors.NoLimit("it depends on the direction of approach") : null;
    }

    private static Approach Along(Expr direction, Expr expr, Symbol variable, Provisos provisos, AlgebraContext context)
    {
        var distance = context.FreshSymbol(Assumption.Positive);
        return expr.TryWith(variable, direction * distance, context) is { } onRay
            ? Approach.From(onRay, distance, Zero, 1, context, provisos)
            : default;
    }

    /// <summary>
    /// At infinity a pole is written ∞, as the limit along the real axis is. At a finite point it has no limit.
    /// </summary>
    private static Expr? OfMeromorphic(Expr expr, Symbol variable, Expr point, Provisos provisos, AlgebraContext context)
    {
        var limit = Along(One, expr, variable, provisos, context).Value;
        if (limit is { IsInfinite: false } || (point.IsInfinite && limit == Infinity))
            return limit;

        var isPole = !point.IsInfinite && Along(One, 1 / expr, variable, provisos, context).Value is { IsZero: true }
            && Approach.HoldsBeside(Constraint.NonZero(expr), variable, Zero, 1, context, provisos);
        return isPole && !provisos.HasExceptions ? throw CalculusErrors.NoLimit("the formula has a pole there") : null;
    }

    /// <summary>Each function must be analytic, and its arguments must stay finite and off its branch cuts.</summary>
    public static bool IsMeromorphic(Expr expr, Symbol variable, Provisos provisos, AlgebraContext context)
    {
        var continuity = new Continuity(variable, Zero, context);
        if (!expr.PartsWith(variable).All(IsMeromorphicNode))
            return false;

        provisos.Include(continuity.Provisos);
        return true;

        bool IsMeromorphicNode(Expr part) =>
            part is Symbol or Sum or Product or Power { Exponent: Number { IsInteger: true } }
            || (part is not Call { Function.IsNonAnalytic: true }
                && DomainOf(part) is { Steps.IsEmpty: true, Integers.IsEmpty: true } domain
                && ArgumentsOf(part).All(argument => FiniteLimitOf(argument) is not null)
                && domain.Jumps.Concat(domain.Corners).All(jump => continuity.IsNonZero(FiniteLimitOf(jump)))
                && domain.BranchCuts.All(cut => !cut.DependsOn(variable) || continuity.IsOffTheCut(FiniteLimitOf(cut))));

        static ImmutableArray<Expr> ArgumentsOf(Expr part) =>
            part is Power { Exponent.HasSymbols: true } power ? [power.Base, power.Exponent * Ln(power.Base)] : part.Operands;

        // A function that is only declared has derivatives, as everywhere in calculus.
        FunctionDomain? DomainOf(Expr part) =>
            part is Call { Function.IsOnlyDeclared: true } ? FunctionDomain.Everywhere : NodeDomains.DomainOf(part, context);

        Expr? FiniteLimitOf(Expr part) =>
            Along(One, part, variable, continuity.Provisos, context).Value is { IsInfinite: false } limit ? limit : null;
    }

    /// <summary>A power of |z| of which a multiple bounds the expression near zero; null if none is known.</summary>
    private static Rational? OrderOf(Expr expr, Symbol variable)
    {
        if (!expr.DependsOn(variable))
            return 0;
        if (HasSizeOf(expr, variable))
            return 1;

        // A logarithm grows more slowly than any power.
        if (expr is Call logarithm && logarithm.Is(Functions.Ln) && HasSizeOf(logarithm.Operands[0], variable))
            return new Rational(-1, 1000);

        Rational?[] orders = [.. expr.Operands.Select(operand => OrderOf(operand, variable))];
        return expr switch
        {
            _ when orders.Contains(null) => null,
            Sum => orders.Min(),
            Product => orders.Aggregate((total, order) => total + order),
            Power { Exponent: Number { Value: var exponent } } power when exponent.Sign > 0 || HasSizeOf(power.Base, variable) =>
                exponent * orders[0],
            Call call when KeepsSize(call) || call.Is(Functions.RealPart) || call.Is(Functions.ImaginaryPart) => orders[0],
            _ => null,
        };
    }

    private static bool HasSizeOf(Expr expr, Symbol variable) =>
        expr == variable || (expr is Call call && KeepsSize(call) && HasSizeOf(call.Operands[0], variable));

    private static bool KeepsSize(Call call) => call.Is(Functions.Abs) || call.Is(Functions.Conjugate);
}
