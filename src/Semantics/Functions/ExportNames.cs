namespace Algebra.Semantics;

/// <summary>
/// What other systems call a function. Each is a name, to which the arguments are added in order, or a pattern in which
/// <c>#1</c> to <c>#9</c> stand for them. Where one is null, the exporter writes the function out in simpler ones or refuses.
/// </summary>
public sealed record ExportNames
{
    internal static readonly ExportNames None = new();

    /// <summary>In plain text, as math.js and Algebrite both read it.</summary>
    public string? Text { get; init; }

    /// <summary>The MathJSON operator. It is always a plain name.</summary>
    public string? MathJson { get; init; }

    /// <summary>In SymPy.</summary>
    public string? SymPy { get; init; }

    /// <summary>In AngouriMath.</summary>
    public string? AngouriMath { get; init; }
}
