namespace Playground;

/// <summary>Two answers as they were read, and whether they say the same. There is no verdict until both can be read.</summary>
internal sealed record Grading(Reading Key, Reading Answer, string? Verdict, string? Reason)
{
    public static Grading Of(CompareRequest request, CancellationToken cancellation)
    {
        var algebra = request.Notation.ToAlgebra();
        var (key, answer) = (algebra.TryParse(request.Key), algebra.TryParse(request.Answer));
        var comparison = key.Success && answer.Success ? key.Formula.CompareWith(answer.Formula, null, cancellation) : null;
        return new Grading(
            Reading.Of(request.Key, algebra),
            Reading.Of(request.Answer, algebra),
            comparison?.Verdict.ToString(),
            comparison?.ToString());
    }
}
