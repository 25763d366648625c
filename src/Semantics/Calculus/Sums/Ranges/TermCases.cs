using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Evaluates the body of a sum in the case that a witness falls into. Inner sums are closed, and cases, bars, minima and maxima
/// are decided. The conditions of the result say how far that case reaches.
/// </summary>
internal sealed class TermCases
{
    private readonly Witness _witness;
    private readonly AlgebraContext _context;
    private readonly Provisos _provisos;

    private TermCases(Witness witness, AlgebraContext context) =>
        (_witness, _context, _provisos) = (witness, context, new Provisos(context));

    /// <summary>It throws <see cref="CalculusErrors.Undecided"/> where an inner sum has no closed form.</summary>
    public static Conditional Evaluate(Expr body, Witness witness, AlgebraContext context)
    {
        if (witness.Symbols.IsEmpty)
            return context.EvaluateConditionally(body);

        var cases = new TermCases(witness, context);
        var value = cases.Decided(body);
        if (cases.IsOpen(value))
            value = cases.WherePositive(value);

        // Evaluating may have made new cases, as an integral with an exceptional index does.
        if (value.Any(part => part is Piecewise or Call { IsNonSmooth: true }))
            value = cases.Decided(value);
        return new Conditional(value, [.. cases._provisos.Conditions]);
    }

    private bool IsOpen(Expr value) => value.Any(part => part is Integral or Limit && HoldsAnIndex(part));

    private bool HoldsAnIndex(Expr part) => _witness.Indices.Any(part.DependsOn);

    private Expr Decided(Expr expr) => _provisos.Evaluate(Choose(expr));

    private Expr Choose(Expr node)
    {
        if (!_witness.Symbols.Any(node.DependsOn))
            return node;

        _context.Step();
        return node switch
        {
            BigOperator { Kind: BigOperatorKind.Sum or BigOperatorKind.Product, Variable: not null, Upper: not null } inner =>
                Close(inner) ?? (HoldsAnIndex(inner) ? throw CalculusErrors.Undecided() : inner),
            Binder or SetBuilder => node,
            Piecewise cases => ChooseCase(cases),
            Call { IsNonSmooth: true } call => ChooseBranch((Call)call.WithOperands([.. call.Operands.Select(Decided)])),
            Power { Exponent.HasSymbols: true } power when HoldsAnIndex(power.Base) => AwayFromZero(power),
            Power power when HoldsAnIndex(power.Exponent) && _context.TryEvaluate(power.Base) is { IsZero: true } =>
                PowerOfZero(Decided(power.Exponent)),
            _ => node.Map(Choose),
        };
    }

    /// <summary>Whether a power of zero has a value depends on its exponent, so such a term is taken by itself.</summary>
    private Power AwayFromZero(Power power)
    {
        var @base = Decided(power.Base);
        if (@base.IsScalar)
            _provisos.Add(Condition.Defined(Constraint.NonZero(@base)));
        return new Power(@base, Choose(power.Exponent));
    }

    /// <summary>The laws of powers, on which closed forms rest, do not hold for the base 0.</summary>
    private Expr PowerOfZero(Expr exponent) => new Power(Zero, Num(ExactSignOf(exponent)));

    private Expr? Close(BigOperator inner)
    {
        var (lower, upper) = (Decided(inner.Lower!), Decided(inner.Upper!));
        if (!IsBound(lower, NegativeInfinity) || !IsBound(upper, Infinity))
            return null;
        return IndexStretches.Evaluate(inner, lower, upper, _witness, _context) is { } closed ? _provisos.Take(closed) : null;
    }

    /// <summary>A bound such as k/2 is no integer for some values of the outer index, and then the sum has no value.</summary>
    private bool IsBound(Expr bound, Expr infinity)
    {
        if (bound.IsInfinite || !bound.IsScalar)
            return bound == infinity;
        return bound.Terms.All(term => term.IsInteger || (term.HasSymbols && !HoldsAnIndex(term)));
    }

    /// <summary>The cases are numbered, so that the value of one that does not apply is never evaluated.</summary>
    private Expr ChooseCase(Piecewise cases)
    {
        var numbered = cases.WithOperands([.. cases.Operands.Select((part, i) => i % 2 == 0 ? Num(i) : Choose(part))]);
        var chosen = _provisos.Evaluate(numbered);
        if (chosen is Piecewise open)
            chosen = CalculusErrors.Attempt(() => NonSmooth.Choose(open, ExactSignOf) ?? False);
        if (chosen == False)
            throw AlgebraErrors.Undefined("None of the cases applies here.");
        return chosen is Number position ? Choose(cases.Operands[(int)position.Value.Numerator]) : cases;
    }

    private Expr ChooseBranch(Call call) =>
        CalculusErrors.Attempt(() => NonSmooth.Decide(call, call.Function.MayJump ? ExactSignOf : SideOf)) ?? call;

    private int ExactSignOf(Expr value)
    {
        var sign = SignAtWitness(value);
        _provisos.Require(new Constraint(value, Signs.FromInt(sign)));
        return sign;
    }

    /// <summary>At a corner both formulas hold, so a zero needs no case of its own.</summary>
    private int SideOf(Expr value)
    {
        var side = SignAtWitness(value) < 0 ? -1 : 1;
        _provisos.Require(Constraint.NonNegative(side * value));
        return side;
    }

    /// <summary>What keeps changing its sign is left undecided, as it would cut the range into countless stretches.</summary>
    private int SignAtWitness(Expr value)
    {
        var sign = value.Any(Oscillates) ? null : _witness.SignOf(value, _context);
        return sign ?? throw CalculusErrors.Undecided();
    }

    private static bool Oscillates(Expr part) => part.HasSymbols
        && part is Power { Base.IsNegative: true } or Call { IsNonSmooth: true } or Call { Function.Angle: AngleRole.TakesAngle };

    /// <summary>A symbol is known to be an integer or to be positive. What the first did not settle gets the second.</summary>
    private Expr WherePositive(Expr value)
    {
        ImmutableArray<Symbol> whole = [.. _witness.Indices.Where(value.DependsOn)];
        ImmutableArray<Expr> positive = [.. whole.Select(index => index.Assuming(Assumption.Positive))];
        var result = _context.EvaluateConditionally(Substitution.Bind(value, whole, positive));
        if (IsOpen(result.Value))
            return value;

        foreach (var index in whole)
            _provisos.Require(Constraint.Positive(index));
        return _provisos.Take(result.Bind(whole, whole.CastArray<Expr>(), _context));
    }
}
