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
            Call bars when bars.Is(Functions.Abs) && bars.Operands[0].Factors.FirstOrDefault(IsGeometric) is Power power =>
                Of(Pow(Abs(power.Base), power.Exponent, context)) * Of(Abs(bars.Operands[0] / power)),
            Call call => OfArguments(call),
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

    /// <summary>Whether the values are real from some point on, whatever the parameters are.</summary>
    public bool IsReal(Expr expr) =>
        expr.IsReal || (!expr.MentionsComplex && expr.DescendantsAndSelf().SelectMany(BranchCutsOf).All(IsNonNegative));

    private bool IsNonNegative(Expr cut) => cut.IsNonNegative || CalculusErrors.Attempt(() => limits.SignOf(cut)) > 0;

    private IEnumerable<Expr> BranchCutsOf(Expr part) => NodeDomains.DomainOf(part, context)?.BranchCuts ?? [];

    /// <summary>
    /// A value that is not known to be real may come to a cut from either side. The series of roots and logarithms hold off the
    /// negative axis; those of other functions are not looked into for complex arguments.
    /// </summary>
    private bool MayMeetBranchCut(Expr part) => BranchCutsOf(part)
        .Where(cut => cut.DependsOn(variable) && !IsReal(cut))
        .Any(cut => (cut.MentionsComplex && part is Call call && !call.Is(Functions.Ln)) || !limits.AssumeOffTheCut(cut));

    /// <summary>The size of such a power as cⁿ is known, whatever the sign of its base.</summary>
    private bool IsGeometric(Expr factor) =>
        factor is Power { Base.IsPositive: false, Exponent.IsReal: true } power
        && !power.Base.DependsOn(variable) && power.Exponent.DependsOn(variable);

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
        return HasLogarithm(@base, exponent) ? Exp(exponent * Of(Ln(@base))) : throw CalculusErrors.Undecided();
    }

    /// <summary>Whether the power is the exponential of a multiple of its base's logarithm.</summary>
    private bool HasLogarithm(Expr @base, Expr exponent)
    {
        if (@base.DependsOn(variable))
            return limits.SignOf(@base) > 0;
        if (@base.IsPositive || @base.IsNegative)
            return @base.IsPositive;

        // The odd roots of a negative number are negative, so they do not tend to 1 as the principal ones do.
        var takesRoots = @base.IsReal && !@base.IsNonNegative && !MayGrow(exponent);
        return takesRoots ? limits.AssumeOffTheCut(@base) : limits.AssumeNonZero(@base);
    }

    /// <summary>With its arguments rewritten, a call may turn into something else.</summary>
    private Expr OfArguments(Call call)
    {
        var mapped = call.MapCanonical(Of, context);
        return mapped is Call same && same.Function == call.Function ? OfCall(same) : Of(mapped);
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
            && argument.Factors.FirstOrDefault(factor => factor.AsPower.Base == E && IsReal(factor)) is { } exponential)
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

    /// <summary>For a real value this is true also where the sign of a letter leaves open where it goes.</summary>
    private bool MayGrow(Expr value) =>
        (value.IsReal ? CalculusErrors.Attempt(() => limits.LimitOf(value)) : limits.LimitOf(value))?.IsInfinite != false;

    private static bool IsHyperbolicWave(Call call) => call.Is(Functions.Sinh) || call.Is(Functions.Cosh);

    private Expr OfFloor(Call floor, Expr target)
    {
        var argument = floor.Operands[0];
        if (target.IsInfinite)
            return argument - (1 + StandIn(floor)) / 2;
        var whole = target.IsInteger ? target : Functions.Floor.Of(target);
        if (whole is not Number && !target.IsInteger)
            throw CalculusErrors.Undecided();
        return limits.SignOf(argument - whole) < 0 ? whole - 1 : whole;
    }
}
