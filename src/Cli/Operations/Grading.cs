using Algebra.Semantics;

namespace Algebra.Cli;

internal static class Grading
{
    public static Reply Compare(Request request)
    {
        if (request.Tolerance is { } tolerance && !(tolerance >= 0 && double.IsFinite(tolerance)))
            throw new UsageException("The tolerance is a number that is not negative, such as 0.001.");

        var (formula, other) = (request.Parse(), request.ParseOther());
        var comparison = formula.CompareWith(
            other, new EquivalenceOptions { Tolerance = request.Tolerance ?? 0, UpToConstant = request.UpToConstant });
        var text = comparison.IsEquivalent switch { true => "equal", false => "different", null => "undecided" };
        var reply =
            new Reply(text, formula.Warnings) { OtherWarnings = other.Warnings }.With("equivalent", comparison.IsEquivalent);
        if (comparison.Verdict == Verdict.Equal)
            return reply;

        reply.Note = comparison.ToString();
        reply.With("reason", comparison.Reason);
        return comparison.Counterexample.IsEmpty
            ? reply
            : reply.With("counterexample", comparison.Counterexample.Select(item =>
                KeyValuePair.Create(item.Variable, item.Value.ToLatex())).ToArray());
    }
}
