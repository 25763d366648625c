using System.Diagnostics.CodeAnalysis;
using Algebra.Parsing;

namespace Algebra;

/// <summary>The verdict on a piece of TeX, by its first error.</summary>
public enum CheckStatus
{
    /// <summary>It can be drawn.</summary>
    Valid,

    /// <summary>It uses a command or an environment that is not known.</summary>
    UnknownCommand,

    /// <summary>It is malformed, or past a limit.</summary>
    SyntaxError,
}

/// <summary>Whether a piece of TeX is a valid formula, and if so its normal form.</summary>
public sealed class CheckResult
{
    internal CheckResult(string? text, ImmutableArray<string> packages, ImmutableArray<Diagnostic> diagnostics)
    {
        (Text, Packages, Diagnostics) = (text, packages, diagnostics);
        Error = diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error);
    }

    /// <summary>The verdict.</summary>
    public CheckStatus Status => Error?.Code switch
    {
        null => CheckStatus.Valid,
        SyntaxCodes.UnknownCommand or SyntaxCodes.UnknownEnvironment => CheckStatus.UnknownCommand,
        _ => CheckStatus.SyntaxError,
    };

    /// <summary>Whether it is valid.</summary>
    [MemberNotNullWhen(true, nameof(Text))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool IsValid => Error is null;

    /// <summary>The normalised TeX: macros and aliases expanded, and arguments in braces. It is null after an error.</summary>
    public string? Text { get; }

    /// <summary>The LaTeX packages that <see cref="Text"/> needs, in the order of their first use.</summary>
    public ImmutableArray<string> Packages { get; }

    /// <summary>The first error, with its place.</summary>
    public Diagnostic? Error { get; }

    /// <summary>
    /// The command or environment of the first error if it is unknown, such as <c>\foo</c>, also inside a macro.
    /// </summary>
    public string? UnknownCommand => Status == CheckStatus.UnknownCommand ? NameIn(Error!.Message) : null;

    /// <summary>Every error and warning, in the order of the source.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>This result, for a caller to whom an invalid formula is an exception.</summary>
    /// <exception cref="LatexAlgebraException">The formula is not valid.</exception>
    public CheckResult EnsureValid() => IsValid ? this : throw new LatexAlgebraException(Diagnostics);

    // The error of a macro's body has the place of the macro's call, so only its message has the name.
    private static string NameIn(string message) =>
        message.Split(' ') is ["Unknown", _, [.. var name, '.'], ..] ? name : @"\";
}
