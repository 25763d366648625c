using Algebra.Formatters;
using Algebra.Parsing;
using Algebra.Semantics;

namespace Algebra;

public sealed partial class LatexAlgebra
{
    /// <summary>Reads plain text such as <c>1/sqrt(2)*x=10</c>, into the tree that the same LaTeX gives.</summary>
    /// <exception cref="LatexAlgebraException">The text is malformed, or past a limit.</exception>
    public Formula ParseText(string text) => TryParseText(text).Formula.ThrowIfIncomplete();

    /// <summary>Reads plain text up to its first error. Faults are diagnostics, never exceptions.</summary>
    public ParseResult TryParseText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ReadWith(PlainTextReader.Read, text);
    }

    /// <summary>Reads MathJSON, as Compute Engine 0.140 and <see cref="Formula.ToMathJson"/> write it.</summary>
    /// <exception cref="LatexAlgebraException">It is not MathJSON, has an operator with no meaning here, or is past a
    /// limit.</exception>
    public Formula ParseMathJson(string json) => TryParseMathJson(json).Formula.ThrowIfIncomplete();

    /// <summary>Reads MathJSON that may be broken. Faults are diagnostics, never exceptions.</summary>
    public ParseResult TryParseMathJson(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return ReadWith(MathJsonReader.Read, json);
    }

    private ParseResult ReadWith(Func<string, ReaderSettings, ReadResult> reader, string source)
    {
        ReadResult read;
        try
        {
            read = reader(source, Settings.Reader);
            read = Options.Angle == AngleUnit.Degrees ? read with { Tree = DegreeFormulas.Restore(read.Tree) } : read;
        }
        catch (LatexAlgebraException outOfStack)
        {
            read = new ReadResult(new Placeholder(), outOfStack.Diagnostics, HasErrors: true);
        }

        return new(Conclude(read, source));
    }
}
