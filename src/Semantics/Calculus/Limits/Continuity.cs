using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Calculus;

/// <summary>Shows from the declared domains that a canonical scalar is continuous at a point.</summary>
internal sealed class Continuity(Symbol variable, Expr point, AlgebraContext context)
{
    /// <summary>What the answers so far require of the parameters.</summary>
    public Provisos Provisos { get; } = new(context);

    /// <summary>Whether one node is continuous, given that its operands are.</summary>
    public bool HoldsFor(Expr part)
    {
        if (part is Symbol)
            return true;

        // A positive variable may tend to zero, where the domain must not rely on its sign.
        if (variable.Assumption != Assumption.Complex && !point.IsPositive)
            part = Substitution.Replace(part, variable, variable.Assuming(Assumption.Real));

        return NodeDomains.DomainOf(part, context) is { Steps.IsEmpty: true, Integers.IsEmpty: true } domain
            && domain.Poles.Concat(domain.Jumps).All(pole => IsNonZero(At(pole)))
            && domain.PolesFromZeroDown.All(argument => IsOffThePoles(At(argument)))
            && domain.BranchCuts.All(StaysOnOneSide);
    }

    /// <summary>Whether a value is not zero, for general values of its parameters.</summary>
    public bool IsNonZero(Expr? value)
    {
        if (value is null || SignTest.IsZero(value, context) != false)
            return false;
        Provisos.RequireNonZero(value);
        return true;
    }

    /// <summary>Whether a value is neither zero nor negative, for suitable values of its parameters.</summary>
    public bool IsOffTheCut(Expr? value) => value is not null && Provisos.TryRequireOffTheCut(value);

    private Expr? At(Expr part) => part.TryWith(variable, point, context);

    private bool IsOffThePoles(Expr? argument)
    {
        if (argument is not { HasSymbols: true })
            return argument is not (null or Number { Value: { IsInteger: true, Sign: <= 0 } });
        return IsOffTheCut(argument);
    }

    /// <summary>A real value moves along a cut. Any other may cross it where it is negative.</summary>
    private bool StaysOnOneSide(Expr cut)
    {
        if (cut.IsReal || !cut.DependsOn(variable))
            return true;
        if (At(cut) is not { } value)
            return false;
        if (value.HasSymbols && !cut.MentionsComplex)
            return true;
        return value.IsZero || IsOffTheCut(value);
    }
}
