using Algebra.Formatters;

namespace Algebra;

// What needs only the syntax of a formula, and so works for any that can be drawn.
public sealed partial class LatexAlgebra
{
    /// <summary>Writes any formula that can be drawn as MathML Core.</summary>
    /// <exception cref="LatexAlgebraException">The LaTeX is malformed, or past a limit.</exception>
    public string ToMathML(string latex, MathMLOptions? options = null) => ToMathML(latex, options, out _);

    /// <inheritdoc cref="ToMathML(string, MathMLOptions)"/>
    /// <param name="latex">The formula.</param>
    /// <param name="options">How the MathML is written.</param>
    /// <param name="diagnostics">The warnings, and the errors that <see cref="MathMLOptions.DrawErrors"/> let pass.</param>
    public string ToMathML(string latex, MathMLOptions? options, out ImmutableArray<Diagnostic> diagnostics)
    {
        options ??= MathMLOptions.Default;
        var syntax = ParseSyntax(latex);
        diagnostics = Diagnostic.Locate(syntax.Diagnostics, latex);
        return syntax.HasErrors && !options.DrawErrors
            ? throw new LatexAlgebraException(diagnostics)
            : MathMLWriter.Write(syntax, latex, options);
    }

    /// <summary>Writes the body of an AMS environment, without its <c>\begin</c> and <c>\end</c>, as a block of MathML.</summary>
    /// <exception cref="LatexAlgebraException">The LaTeX is malformed, or past a limit.</exception>
    public string ToMathML(AmsEnvironment environment, string body, MathMLOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(body);
        var name = environment switch
        {
            AmsEnvironment.Equation => "equation",
            AmsEnvironment.Align => "align",
            AmsEnvironment.Gather => "gather",
            AmsEnvironment.Multline => "multline",
            AmsEnvironment.Split => "split",
            _ => throw new ArgumentOutOfRangeException(nameof(environment)),
        };
        var begin = $"\\begin{{{name}}}\n";
        try
        {
            options ??= MathMLOptions.Default;
            return ToMathML($"{begin}{body}\n\\end{{{name}}}", options with { Display = options.Display ?? true });
        }
        catch (LatexAlgebraException exception)
        {
            throw new LatexAlgebraException(Diagnostic.Locate([.. exception.Diagnostics.Select(PlaceInBody)], body));
        }

        Diagnostic PlaceInBody(Diagnostic fault) =>
            fault with { Span = SourceSpan.Between(InBody(fault.Offset), InBody(fault.Span.End)) };

        int InBody(int offset) => Math.Clamp(offset - begin.Length, 0, body.Length);
    }

    /// <summary>Writes a formula as MathML that stands in a line of text.</summary>
    /// <exception cref="LatexAlgebraException">The LaTeX is malformed, or past a limit.</exception>
    public string ToInlineMathML(string latex) => ToMathML(latex, MathMLOptions.Inline);

    /// <summary>Writes a formula as MathML that is a block of its own.</summary>
    /// <exception cref="LatexAlgebraException">The LaTeX is malformed, or past a limit.</exception>
    public string ToDisplayMathML(string latex) => ToMathML(latex, MathMLOptions.Block);

    /// <summary>
    /// Validates untrusted TeX, and gives its normal form and its packages. A fault is a result, never an exception.
    /// </summary>
    public CheckResult Check(string latex)
    {
        var syntax = ParseSyntax(latex);
        var diagnostics = Diagnostic.Locate(syntax.Diagnostics, latex);
        if (syntax.HasErrors)
            return new CheckResult(null, [], diagnostics);

        try
        {
            var (text, packages) = TexNormalizer.Normalize(syntax.Root, SyntaxSettings);
            return new CheckResult(text, packages, diagnostics);
        }
        catch (LatexAlgebraException tooLarge)
        {
            return new CheckResult(null, [], Diagnostic.Locate(tooLarge.Diagnostics, latex));
        }
    }
}
