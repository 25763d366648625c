using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Rewrites an expression, for large values of its variable, in exp, ln, constant powers and functions that are analytic where
/// their arguments tend to. Cases and bars are decided, and what oscillates becomes a stand-in: a symbol between -1 and 1.
/// </summary>
internal sealed class EventualForm(Symbol variable, Gruntz limits, AlgebraContext context)
{
    private readonly Dictionary<Expr, Expr> _known = [];
    private readonly Dictionary<Expr, Symbol> _standIns = [];

    public bool Oscillates(Expr expr) => _standIns.Values.Any(expr.DependsOn);

    public Expr Of(Expr expr)
    {
        if (expr is Symbol || !expr.DependsOn(variable))
            return expr;
        if (_known.TryGetValue(expr, out var known))
            return known;

        context.Step();
        var form = expr switch
        {
            Piecewise cases => Of(NonSmooth.Choose(cases, limits.SignOf) ?? throw CalculusErrors.Undecided()),
            Power power => OfPower(Of(power.Base), Of(power.Exponent)),
            Call call =>
                call.MapCanonical(Of, context) is var mapped && mapped is Call same && same.Function == call.Function
                    ? OfCall(same)
                    : Of(mapped),
            _ => expr.MapCanonical(Of, context),
        };
        return _known[expr] = MayMeetBranchCut(expr) ? throw CalculusErrors.Undecided() : form;
    }

    /// <summary>The sign of a constant, which with stand-ins in it must keep its distance from zero.</summary>
    public int SignOfBounded(Expr constant)
    {
        if (!Oscillates(constant))
            return constant.ProvenSign(context);
        if (constant is Power { Exponent: Number exponent } power && SignOfBounded(power.Base) is var sign
            && (sign > 0 || exponent.IsInteger))
        {
            return exponent.Value.Numerator.IsEven ? 1 : sign;
        }

        var waves = constant.Terms.Where(Oscillates).ToList();
        var steady = constant - Add(waves);
        return waves.TrueForAll(wave => wave.WithoutCoefficient.Factors.All(IsPowerOfStandIn))
            && (Abs(steady) - Add(waves.Select(wave => Num(wave.Coefficient.Abs())))).IsPositive
            ? SignOfBounded(steady)
            : throw CalculusErrors.Undecided();
    }

    /// <summary>
    /// A value that is not known to be real may come to a cut from either side. The series of roots and logarithms hold off the
    /// negative axis; those of other functions are not looked into for complex arguments.
    /// </summary>
    private bool MayMeetBranchCut(Expr part) => NodeDomains.DomainOf(part, context) is { } domain && domain.BranchCuts
        .Where(cut => cut.DependsOn(variable) && !cut.IsReal)
        .Any(cut => (cut.MentionsComplex && part is Call call && !call.Is(Functions.Ln))
            || CalculusErrors.Attempt(() => limits.SignOf(cut)) < 0);

    private bool IsPowerOfStandIn(Expr factor) =>
        factor.AsPower is (Symbol symbol, Number { Value.Sign: > 0 }) && _standIns.ContainsValue(symbol);

    private Symbol StandIn(Expr wave) =>
        _standIns.TryGetValue(wave, out var known) ? known : _standIns[wave] = context.FreshSymbol();

    private Expr OfPower(Expr @base, Expr exponent)
    {
        if (@base == E || exponent is Number { Value: { IsInteger: true, Sign: > 0 } })
            return Pow(@base, exponent, context);

        // A base that keeps returning to zero would make the power unbounded; asking for its sign rules that out.
        if (Oscillates(@base))
            _ = limits.SignOf(@base);
        if (!exponent.HasSymbols
            || (!exponent.DependsOn(variable) && limits.LimitOf(@base) is { IsInfinite: false, IsZero: false }))
        {
            return Pow(@base, exponent, context);
        }
        if (@base.IsZero)
            return limits.SignOf(exponent) > 0 ? Zero : throw CalculusErrors.Undecided();
        return (@base.DependsOn(variable) ? limits.SignOf(@base) > 0 : !@base.IsNegative)
            ? Exp(exponent * Of(Ln(@base)))
            : throw CalculusErrors.Undecided();
    }

    private Expr OfCall(Call call)
    {
        var argument = call.Operands[0];
        if (call.Function.RemainderSeries is not null)
            return call;
        if (call.Is(Functions.Abs) && argument.Factors.FirstOrDefault(IsPowerOfStandIn) is { } wave)
            return Pow(StandIn(Abs(wave)), 2) * Of(Abs(argument / wave));
        if (NonSmooth.Decide(call, limits.SignOf) is { } decided)
            return Of(decided);
        if (call.Is(Functions.Sin) || call.Is(Functions.Cos))
            return Oscillates(argument) || MayGrow(argument) ? StandIn(call) : call;
        if (call.Is(Functions.Ln)
            && argument.Factors.FirstOrDefault(factor => factor.AsPower.Base == E && !factor.MentionsComplex) is { } exponential)
        {
            return Of(exponential.AsPower.Exponent + Ln(argument / exponential));
        }
        if (call.Is(Functions.Ln))
            return Oscillates(argument) && limits.SignOf(argument) <= 0 ? throw CalculusErrors.Undecided() : call;
        if (call.Function.Expansion is { } expand && (!IsHyperbolicWave(call) || limits.LimitOf(argument).IsInfinite))
            return Of(expand(call.Operands));

        var target = limits.LimitOf(argument);
        if (Oscillates(target) && !IsSmoothForReals(call.Function))
            throw CalculusErrors.Undecided();
        if (call.Is(Functions.Floor))
            return OfFloor(call, target);
        if (target.IsInfinite)
            return Of(call.Function.AtInfinity?.Invoke(argument, target.Coefficient.Sign) ?? throw CalculusErrors.Undecided());
        return call.Function.NearSingularity?.Invoke(argument, target) is { } plainer ? Of(plainer) : call;
    }

    private bool IsSmoothForReals(FunctionDefinition function)
    {
        var real = context.FreshSymbol();
        var call = new Call(function, real);
        return !Domain.HasUnknownBreaks(call, real, context) && Domain.BreaksOf(call, real, context).Count == 0;
    }

    /// <summary>A wave of a real angle is bounded, even where the sign of a letter leaves open where the angle goes.</summary>
    private bool MayGrow(Expr angle) =>
        (angle.IsReal ? CalculusErrors.Attempt(() => limits.LimitOf(angle)) : limits.LimitOf(angle))?.IsInfinite != false;

    private static bool IsHyperbolicWave(Call call) => call.Is(Functions.Sinh) || call.Is(Functions.Cosh);

    private Expr OfFloor(Call floor, Expr target)
    {
        var argument = floor.Operands[0];
        if (target.IsInfinite)
            return argument - (1 + StandIn(floor)) / 2;
        if (Functions.Floor.Of(target) is not Number whole)
            throw CalculusErrors.Undecided();
        return limits.SignOf(argument - whole) < 0 ? whole - 1 : whole;
    }
}
