using Algebra.Formatters;
using Algebra.Parsing;

namespace Algebra;

public sealed partial class Formula
{
    /// <summary>MathML Core for what <see cref="ToLatex"/> writes.</summary>
    /// <exception cref="LatexAlgebraException">The formula is too large to be written.</exception>
    public string ToMathML(MathMLOptions? options = null)
    {
        options ??= MathMLOptions.Default;
        var latex = ToLatex();
        var syntax = SyntaxParser.Parse(latex, Owner.SyntaxSettings with { Macros = null });
        return syntax.HasErrors && !options.DrawErrors
            ? throw new LatexAlgebraException(Diagnostic.Locate(syntax.Diagnostics, latex))
            : MathMLWriter.Write(syntax, latex, options);
    }
}
