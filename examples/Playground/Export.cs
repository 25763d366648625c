namespace Playground;

/// <summary>A formula in another notation, or why that notation cannot say it.</summary>
internal sealed record Export(string Format, string Text, bool IsRefused)
{
    public static Export[] All(Formula formula) =>
    [
        Write("LaTeX", formula.ToLatex),
        Write("Text", formula.ToText),
        Write("AsciiMath", formula.ToAsciiMath),
        Write("SymPy", formula.ToSymPy),
        Write("AngouriMath", formula.ToAngouriMath),
        Write("MathJSON", formula.ToMathJson),
        Write("MathML", () => formula.ToMathML()),
    ];

    private static Export Write(string format, Func<string> write)
    {
        try
        {
            return new Export(format, write(), IsRefused: false);
        }
        catch (LatexAlgebraException exception)
        {
            return new Export(format, exception.Error.Message, IsRefused: true);
        }
    }
}
