namespace Algebra.Semantics;

/// <summary>
/// What other systems call a function. Each is a name, to which the arguments are added in order, or a pattern in which
/// <c>#1</c> to <c>#9</c> stand for them and get the brackets that they need. Where a system has none, a built-in function is
/// refused, and any other is written as a function that the system does not know.
/// </summary>
public sealed record ExportNames
{
    internal static readonly ExportNames None = new();

    /// <summary>In plain text, as math.js and Algebrite both read it.</summary>
    public string? Text { get; init; }

    /// <summary>In text for math.js, where it differs from <see cref="Text"/>. It also serves where that is null.</summary>
    public string? MathJs { get; init; }

    /// <summary>In text for Algebrite, where it differs from <see cref="Text"/>.</summary>
    public string? Algebrite { get; init; }

    /// <summary>The MathJSON operator. It is always a plain name.</summary>
    public string? MathJson { get; init; }

    /// <summary>In SymPy.</summary>
    public string? SymPy { get; init; }

    /// <summary>In AngouriMath.</summary>
    public string? AngouriMath { get; init; }
}
