using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using Algebra.Semantics;

namespace Algebra;

/// <summary>
/// Collects an interpolated string for <see cref="LatexAlgebra.Parse(InterpolatedLatex)"/>. The compiler calls it.
/// </summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InterpolatedLatex
{
    private const string RawFormat = "raw";

    private readonly LatexAlgebra _algebra;
    private readonly StringBuilder _text;
    private readonly List<(int Offset, Operand Value)> _holes;

    /// <summary>Starts a string.</summary>
    public InterpolatedLatex(int literalLength, int formattedCount, LatexAlgebra algebra) =>
        (_algebra, _text, _holes) = (algebra, new(literalLength + formattedCount), new(formattedCount));

    /// <summary>The first string in a hole that is no formula.</summary>
    internal Formula? BrokenHole { get; private set; }

    /// <summary>Adds LaTeX.</summary>
    public void AppendLiteral(string text) => _text.Append(text);

    /// <summary>Adds a hole. A number with a format such as <c>F2</c> is rounded by it first.</summary>
    public void AppendFormatted<T>(T value, string? format = null)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (format == RawFormat)
        {
            _text.Append(CultureInfo.InvariantCulture, $"{value}");
            return;
        }

        // A space ends a run of letters, where that would be one name.
        var margin = _algebra.Options.MultiLetterNames ? " " : "";
        _holes.Add((_text.Length + margin.Length, ToOperand(value, format)));
        _text.Append(margin).Append('?').Append(margin);
    }

    internal (string Source, Holes Holes) Assemble()
    {
        var source = _text.ToString().ToCharArray();
        var holes = new Holes(source);
        foreach (var (offset, value) in _holes)
            source[offset] = holes.Add(value);
        return (new string(source), holes);
    }

    private Operand ToOperand(object value, string? format) => value switch
    {
        IFormattable number and (double or float or decimal or int or long) when format is not null =>
            decimal.TryParse(
                number.ToString(
                    format, CultureInfo.InvariantCulture), NumberStyles.Any, CultureInfo.InvariantCulture, out var rounded)
                ? rounded
                : throw new FormatException($"The format '{format}' does not give a plain number."),
        _ when format is not null =>
            throw new FormatException($"The format '{format}' is for numbers. The other one is '{RawFormat}'."),
        Operand operand => operand,
        Formula formula => formula,
        Expr tree => tree,
        Rational fraction => fraction,
        Complex complex => complex,
        double real => real,
        decimal exact => exact,
        float or Half => double.Parse(Invariant(value), CultureInfo.InvariantCulture),
        sbyte or byte or short or ushort or int or uint or long or ulong or nint or nuint or Int128 or UInt128 or BigInteger =>
            BigInteger.Parse(Invariant(value), CultureInfo.InvariantCulture),
        _ => ReadAlone(Invariant(value)),
    };

    private static string Invariant(object value) => string.Create(CultureInfo.InvariantCulture, $"{value}");

    private Formula ReadAlone(string latex)
    {
        var result = _algebra.TryParse(latex);
        BrokenHole ??= result.Success ? null : result.Formula;
        return result.Formula;
    }
}
