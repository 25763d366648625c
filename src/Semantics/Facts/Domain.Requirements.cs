using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Facts;

// The domain as a solver needs it. Among real numbers, each root and logarithm in a statement must be real.
internal sealed partial class Domain
{
    /// <summary>What an expression, as written or canonical, requires of those of its parts that vary.</summary>
    public static Clause RequirementsOf(Expr expr, Func<Expr, bool> varies, AlgebraContext context)
    {
        var sites = SitesOf(expr, varies, context.Evaluate, context);
        return Clause.All([.. sites.Where(site => site.IsRequired).Select(RequirementsOf)]);
    }

    private static Clause RequirementsOf(Site site)
    {
        if (site.Domain is not { } domain || site.Operation is Piecewise)
            return Clause.True with { HasUnknownBreaks = true };
        if (site.Operation is Power { Base.IsZero: true } powerOfZero)
            return new Clause([Constraint.Positive(powerOfZero.Exponent)]);

        var cuts = site.Operation.MentionsComplex ? [] : domain.BranchCuts;
        var constraints = domain.Poles.Except(cuts).Select(Constraint.NonZero).ToList();
        var breaks = domain.Corners.AddRange(domain.Jumps);
        if (site.Operation is Power { Exponent.HasSymbols: true } power && !cuts.IsEmpty)
        {
            // A negative base has real powers at scattered exponents only, so the power itself has to be looked at.
            constraints.AddRange(domain.Poles.Select(Constraint.NonZero));
            constraints.Add(new Constraint(power, Sign.Real));
        }
        else
        {
            foreach (var cut in cuts)
                constraints.Add(domain.Poles.Contains(cut) ? Constraint.Positive(cut) : Constraint.NonNegative(cut));
        }

        return new Clause([.. constraints.Where(MayFail)])
        {
            // The end of a root's domain is a corner even where the radicand is never negative.
            Breaks = [.. breaks.Concat(cuts.Except(domain.Poles)).Where(part => !part.IsNonZero)],
            HasUnknownBreaks = HasEndlessBreaks(site.Operation, domain),
        };
    }

    private static bool MayFail(Constraint constraint) => !Signs.SignOf(constraint.Value).IsWithin(constraint.Allowed);

    // The zeros of an expression in a monotonic step function are given as the ends of its steps, so those need no list.
    private static bool HasEndlessBreaks(Expr operation, FunctionDomain domain) =>
        !domain.Integers.IsEmpty
        || domain.PolesFromZeroDown.Any(argument => !argument.IsPositive)
        || (!domain.Steps.IsEmpty && operation is not Call { Function.IsMonotonic: true });
}
