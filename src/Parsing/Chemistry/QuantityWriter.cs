using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>Translates the number and the units of <c>\pu</c> to LaTeX.</summary>
internal sealed class QuantityWriter(ChemistryReader reader)
{
    private const string Degree = @"{}^{\circ}";
    private readonly StringBuilder _latex = new();
    private Piece _last = Piece.Sign;
    private bool _afterSpace, _isFraction;
    private int? _unitsStart;

    private enum Piece
    {
        Sign,
        Number,
        Unit,
    }

    public static string Write(ChemistryReader reader) => new QuantityWriter(reader).WriteAll();

    /// <summary>Groups five or more digits in threes, from the decimal mark outwards.</summary>
    private static string Grouped(string digits, bool isWhole)
    {
        if (digits.Length < 5)
            return digits;

        var head = isWhole ? digits.Length % 3 : 0;
        var groups = digits[head..].Chunk(3).Select(group => new string(group));
        return string.Join(@"\,", head == 0 ? groups : groups.Prepend(digits[..head]));
    }

    private static int SignedDigitsLength(ReadOnlySpan<char> text)
    {
        var sign = text is ['-' or '+' or '−', ..] ? 1 : 0;
        return ChemistryReader.CountDigits(text[sign..]) is > 0 and var digits ? sign + digits : 0;
    }

    private static int DecimalsLength(ReadOnlySpan<char> text) =>
        text is ['.', .. var rest] && ChemistryReader.CountDigits(rest) is > 0 and var digits ? 1 + digits : 0;

    private string WriteAll()
    {
        // With no number before it, e3 is the bare power of ten.
        if (reader.Rest is ['e' or 'E', .. var power] && SignedDigitsLength(power) is > 0 and var length)
        {
            _latex.Append("10^{").Append(reader.Take(1 + length).AsSpan(1)).Append('}');
            _last = Piece.Number;
        }

        while (true)
        {
            _afterSpace = reader.SkipSpace();
            if (reader.AtEnd)
                return _latex.Append(_isFraction ? "}" : "").ToString();

            if (reader.Rest is [>= '0' and <= '9', ..] || (_last == Piece.Sign && reader.Rest is ['.', >= '0' and <= '9', ..]))
                AddNumber();
            else if (!TryAddSign())
                AddUnit();
        }
    }

    private void AddNumber()
    {
        var number = Amounts.TakeDecimal(reader);
        var mark = number.IndexOfAny(['.', ',']);
        _latex.Append(_last == Piece.Sign ? "" : "~").Append(Grouped(mark < 0 ? number : number[..mark], isWhole: true));
        if (mark >= 0)
            _latex.Append(number[mark] == ',' ? "{,}" : ".").Append(Grouped(number[(mark + 1)..], isWhole: false));
        AddPowerOfTen();
    }

    private void AddPowerOfTen()
    {
        if (reader.Rest is ['e' or 'E', .. var exponent] && SignedDigitsLength(exponent) is > 0 and var length)
            _latex.Append(reader.Take(1) == "e" ? @"\cdot" : @"\times").Append("10^{").Append(reader.Take(length).TrimStart('+'))
                .Append('}');
        else if (reader.Next == '^' && !IsDegreeNext())
            AddExponent();
        _last = Piece.Number;
    }

    private void AddExponent()
    {
        if (reader.Rest is ['^', '(', .. var inner] && SignedDigitsLength(inner) is > 0 and var digits
            && inner[digits..] is [')', ..])
        {
            _latex.Append("^{").Append(reader.Take(digits + "^()".Length)[2..^1]).Append('}');
        }
        else if (reader.Next == '^')
            _latex.Append("^{").Append(ScriptWriter.Take(reader).Latex).Append('}');
        else if (SignedDigitsLength(reader.Rest) is > 0 and var length)
            _latex.Append("^{").Append(reader.Take(length + DecimalsLength(reader.Rest[length..]))).Append('}');
    }

    private bool IsDegreeNext() => reader.Rest is ['°', ..] or ['^', 'o', ..] or ['^', '{', 'o', '}', ..];

    private bool TryAddSign()
    {
        if (!_isFraction && _unitsStart is { } start && reader.TryTake("//"))
        {
            _latex.Insert(start, @"\frac{").Append("}{");
            (_isFraction, _last) = (true, Piece.Sign);
            return true;
        }

        var (length, sign) = reader.Rest switch
        {
            ['+', '-', ..] => (2, @"\pm "),
            ['+', '/', '-', ..] => (3, @"\pm "),
            ['x', .. var rest] when _last == Piece.Number && rest.TrimStart() is [>= '0' and <= '9', ..] => (1, @"\times "),
            ['*' or '.' or '·' or '⋅', ..] => (1, _last == Piece.Number ? @"\cdot " : @"\mkern1mu{\cdot}\mkern1mu "),
            ['(', ..] when _afterSpace && _last != Piece.Sign => (1, "~("),
            ['+' or '-' or '−' or '±' or '×' or '/' or '(' or '[' or '=' or '<' or '>' or ',' or '~', ..] =>
                (1, reader.Rest[..1].ToString()),
            ['\\', ..] when SignCommandLength() is > 0 and var command => (command, $"{reader.Rest[..command]} "),
            _ => (0, ""),
        };
        if (length == 0)
            return false;

        reader.Position += length;
        _latex.Append(sign);
        _last = Piece.Sign;
        return true;
    }

    /// <summary>The length of the command that is next, if it is a sign or a space, and so takes no exponent; or 0.</summary>
    private int SignCommandLength()
    {
        var start = reader.Position;
        var name = reader.TakeCommand();
        reader.Position = start;
        return name is @"\pm" or @"\mp" or @"\times" or @"\cdot" or @"\sim" or @"\approx" or @"\le" or @"\leq" or @"\ge"
            or @"\geq" or @"\ " or @"\," or @"\:" or @"\;" or @"\quad" ? name.Length : 0;
    }

    private void AddUnit()
    {
        if (reader.Next is ')' or ']')
        {
            _latex.Append(reader.Take(1));
            if (_unitsStart is null)
                AddPowerOfTen();
            else
                AddExponent();
            return;
        }

        var isDegree = IsDegreeNext();
        var unit = isDegree ? TakeDegree() : reader.Next switch
        {
            var letter when char.IsLetter(letter) => $@"\mathrm{{{reader.TakeWhile(char.IsLetter)}}}",
            '$' => "{" + reader.TakeMath() + "}",
            '{' => SpeciesWriter.Group(reader.TakeGroup()),
            '\\' => TakeCommand(),
            '^' or '_' => ScriptRun.Write("{}", [ScriptWriter.Take(reader)]),
            '\'' => "{" + reader.TakeWhile(next => next == '\'') + "}",
            '%' or '#' or '&' => @"\" + reader.Take(1),
            _ => reader.TakeCharacter(),
        };

        // An angle's degree sign touches its number, and a temperature's does not.
        var isTight = isDegree && !_afterSpace && !char.IsLetter(reader.Next);
        _latex.Append(_last == Piece.Number && !isTight ? "~" : _last == Piece.Unit && _afterSpace ? @"\," : "");
        _unitsStart ??= _latex.Length;
        _latex.Append(unit);
        _last = Piece.Unit;
        if (!isDegree && !IsDegreeNext() && !unit.StartsWith("{}", StringComparison.Ordinal))
            AddExponent();
    }

    private string TakeDegree()
    {
        reader.Position += reader.Rest switch { ['°', ..] => 1, [_, 'o', ..] => 2, _ => 4 };
        return Degree;
    }

    // As in TeX, the space in "\mu m" only ends the command's name. One before a number keeps that from being an exponent.
    private string TakeCommand()
    {
        var name = reader.TakeCommand();
        if (char.IsAsciiLetter(name[^1]) && reader.Rest.TrimStart() is not [>= '0' and <= '9', ..])
            reader.SkipSpace();
        return EmbeddedCommands.Take(reader, name);
    }
}
