using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Simplifying;

namespace Algebra.Semantics.Equivalence;

/// <summary>Compares expressions that stand for one number, by the cheapest method that decides.</summary>
internal sealed class ScalarComparer(EquivalenceOptions options, AlgebraContext context)
{
    // The letters that an antiderivative is taken to vary with, where it has one of them.
    private static readonly string[] UsualVariables = ["x", "y", "z", "t"];

    private static readonly FunctionDefinition[] StepFunctions =
        [Functions.Floor, Functions.Ceiling, Functions.Round, Functions.Sgn, Functions.Mod];

    /// <summary>A fraction this simple is no rounded copy of a numeric result.</summary>
    private const int MaxSimpleBits = 16;

    public Finding Compare(Side left, Side right)
    {
        if (left.Value == right.Value)
            return Finding.Equal;
        if (left.Value.IsInfinite || right.Value.IsInfinite)
            return !(left.Value.IsInfinite ? left : right).Value.HasSymbols ? Finding.DifferentValues : Finding.Unknown;

        var standIns = new StandIns(context);
        (left, right) = (standIns.Replace(left), standIns.Replace(right));
        var domain = new WrittenDomain(context, left.Written, right.Written);
        var variables = SamplePoints.VariablesOf(left.Written, right.Written, left.Value, right.Value);
        return standIns.Qualify(options.UpToConstant
            ? CompareSlopes(left.Value, right.Value, domain, variables)
            : CompareOn(left.Value, right.Value, domain, variables));
    }

    private Finding CompareOn(Expr left, Expr right, WrittenDomain domain, List<Symbol> variables)
    {
        var exact = CompareExactly(left, right, domain, variables);
        return options.HasTolerance && !exact.IsEqual
            ? new Closeness(options, context).Compare(left, right, domain, variables)
            : exact;
    }

    private Finding CompareExactly(Expr left, Expr right, WrittenDomain domain, List<Symbol> variables)
    {
        var difference = Canonical.Add([left, -right], context);
        if (difference.IsZero || (difference is Number && variables.Count == 0))
            return difference.IsZero ? Finding.Equal : Finding.DifferentValues;

        var sampler = new Sampler(difference, domain, variables, context);
        if (sampler.Glance() is { IsDecided: true } glance)
            return glance;

        var isZero = IsProvedZero(difference) ?? HaveEqualLogarithms(left, right);
        if (isZero == true)
            return Finding.Equal;

        // Outside the domain, as for ln(x²) and 2 ln x, a difference that is not zero says nothing.
        var finding = sampler.Search();
        return finding.IsDifferent ? finding
            : isZero == false && domain.IsEverything ? Finding.DifferentValues
            : finding.IsEqual && (IsRoundedCopy(left, right) || IsRoundedCopy(right, left))
                ? Finding.Undecided("They agree to all the digits that are known of a numeric result. Give a tolerance.")
            : finding;
    }

    private bool? IsProvedZero(Expr difference)
    {
        try
        {
            return SignTest.IsZero(difference, context);
        }
        catch (LatexAlgebraException exception) when (exception.Error.Code != AlgebraErrors.TimeLimitCode)
        {
            return null;
        }
    }

    /// <summary>For powers too large to write out.</summary>
    private bool? HaveEqualLogarithms(Expr left, Expr right) =>
        new[] { left, right }.All(side => side is Power or Product && !side.HasSymbols && side.IsPositive)
            ? IsProvedZero(Logarithms.Expand(Canonical.Ln(left) - Canonical.Ln(right), context))
            : null;

    private static bool IsRoundedCopy(Expr copy, Expr numeric) =>
        copy is Number { Value.BitLength: > MaxSimpleBits } && numeric.Any(static node => node is Approximation);

    /// <summary>Comparing derivatives lets the constant differ across a pole, as it may for ln|x|.</summary>
    private Finding CompareSlopes(Expr left, Expr right, WrittenDomain domain, List<Symbol> variables)
    {
        var varying = variables.FindAll(variable => UsualVariables.Contains(variable.Name));
        if (varying.Count == 0)
            varying = variables.FindAll(variable => variable.Parts.Stem is not ("C" or "c" or "K"));

        var finding =
            Finding.All(varying.Select(variable => CompareOn(Slope(left, variable), Slope(right, variable), domain, variables)));
        return finding.IsDifferent ? finding with { Reason = "Their derivatives differ." }
            : (left - right).Any(IsStep) ? Finding.Undecided("The derivatives do not show whether the steps are the same.")
            : finding;

        Expr Slope(Expr value, Symbol variable) => context.Evaluate(new Derivative(value, variable));
    }

    private static bool IsStep(Expr node) =>
        node.HasSymbols && (node is Piecewise || (node is Call call && StepFunctions.Contains(call.Function)));
}

/// <summary>One side of a comparison: the prepared tree, which knows where it is defined, and its value.</summary>
internal readonly record struct Side(Expr Written, Expr Value);
