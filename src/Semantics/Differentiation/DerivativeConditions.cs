using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Differentiation;

/// <summary>Where the rules for bars, signs, steps, extremes and integrals give the derivative.</summary>
internal static class DerivativeConditions
{
    public static ImmutableArray<Condition> For(Expr function, Symbol variable, int order, AlgebraContext context)
    {
        var ofBars = order > 1 ? OffCornersOfBars(function, variable) : [];
        return order == 0 ? [] : [.. Within(function, variable, context).Concat(ofBars).Distinct().Select(Condition.Generic)];
    }

    /// <summary>The first derivative of |x| divides by zero at its corner, but the second is a plain 0.</summary>
    private static IEnumerable<Constraint> OffCornersOfBars(Expr node, Symbol variable)
    {
        if (node is Binder || !node.DependsOn(variable))
            return [];

        var inner = node.Operands.SelectMany(operand => OffCornersOfBars(operand, variable));
        return node is Call { Operands: [{ IsScalar: true } inside] } bars && bars.Is(Functions.Abs)
            ? inner.Append(Constraint.NonZero(inside))
            : inner;
    }

    private static IEnumerable<Constraint> Within(Expr node, Symbol variable, AlgebraContext context)
    {
        context.Step();
        if (!node.DependsOn(variable))
            return [];
        if (node is Binder)
            return node is Integral { Upper: not null } integral ? AtMovingBounds(integral, variable, context) : [];

        var inner = node.Operands.SelectMany(operand => Within(operand, variable, context)).ToList();
        return node is Call { Function.IsNonSmooth: true, MentionsComplex: false } call
            ? [.. inner, .. WhereReal(call, context), .. OffItsBreaks(call, variable, context)]
            : inner;
    }

    /// <summary>The rules hold where what the function encloses is real, as ln x is for x > 0.</summary>
    private static IEnumerable<Constraint> WhereReal(Call call, AlgebraContext context) => call.Operands
        .Where(argument => argument is { IsScalar: true, IsReal: false })
        .SelectMany(argument => Domain.RequirementsOf(argument, static part => part.HasSymbols, context).Constraints)
        .Where(constraint => constraint.Allowed.IsWithin(Sign.Real));

    /// <summary>The derivative of |x| divides by zero at its corner. The others hide their corners and jumps.</summary>
    private static IEnumerable<Constraint> OffItsBreaks(Call call, Symbol variable, AlgebraContext context)
    {
        if (call.Is(Functions.Abs) || NodeDomains.DomainOf(call, context) is not { } domain)
            return [];

        return domain.Jumps.Concat(domain.Corners).Concat(domain.Steps.Select(FractionalPart))
            .Where(part => part.DependsOn(variable) && !part.IsNonZero)
            .Select(Constraint.NonZero);
    }

    /// <summary>The fundamental theorem holds off the integrand's jumps, and on the fixed bound's side of its poles.</summary>
    private static IEnumerable<Constraint> AtMovingBounds(Integral integral, Symbol variable, AlgebraContext context)
    {
        var (running, bounds) = (integral.Variable, integral.Operands[1..]);
        var sites = Domain.SitesOf(integral.Body, part => part.DependsOn(running), static canonical => canonical, context);
        var domains = sites.Select(site => site.Domain).OfType<FunctionDomain>().ToList();
        var jumps = domains.SelectMany(domain => domain.Jumps.Concat(domain.Steps.Select(FractionalPart))).ToList();
        var poles = VanishingFactors.In(domains.SelectMany(domain => domain.Poles.Except(domain.BranchCuts)), context);
        foreach (var moving in bounds.Where(bound => bound.DependsOn(variable)))
        {
            foreach (var jump in jumps.Select(jump => jump.TryWith(running, moving, context)).OfType<Expr>())
                yield return Constraint.NonZero(jump);
            if (bounds.FirstOrDefault(bound => !bound.DependsOn(variable)) is not { } anchor)
                continue;

            foreach (var pole in poles.Where(pole => pole.AsLinear(running, context) is not null))
            {
                var side = Signs.SignOf(pole.With(running, anchor, context));
                if (side is Sign.Positive or Sign.Negative)
                    yield return new Constraint(pole.With(running, moving, context), side);
                else if (side == Sign.Zero)
                    RequireConvergence(integral, anchor, context);
            }
        }
    }

    /// <summary>An integral that diverges on both sides of its fixed bound has no value anywhere.</summary>
    private static void RequireConvergence(Integral integral, Expr anchor, AlgebraContext context)
    {
        var step = new Rational(1, 1024);
        if (context.TryEvaluate(new Integral(integral.Body, integral.Variable, anchor - step, anchor)) is null)
            context.Evaluate(new Integral(integral.Body, integral.Variable, anchor, anchor + step));
    }

    private static Expr FractionalPart(Expr value) => value - Functions.Floor.Of(value);
}
