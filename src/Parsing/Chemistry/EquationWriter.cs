using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>Translates a chemical equation to LaTeX. What a sign means depends on what is before it, and on the spaces.</summary>
internal sealed class EquationWriter(ChemistryReader reader)
{
    private readonly StringBuilder _latex = new();
    private Piece _last = Piece.Separator;
    private bool _afterSpace;

    private enum Piece
    {
        /// <summary>The start, a space command, an addition dot, a comma: a new term follows.</summary>
        Separator,
        Operator,
        Amount,

        /// <summary>A bond or an opening bracket: the same formula goes on.</summary>
        Link,
        Species,

        /// <summary>A Greek letter or a small word, after which a dash is a hyphen: <c>\mu-Cl</c>.</summary>
        Prefix,
    }

    private bool StartsTerm => _afterSpace || _last is Piece.Separator or Piece.Operator;

    public static string Write(ChemistryReader reader) => new EquationWriter(reader).WriteAll();

    private string WriteAll()
    {
        while (true)
        {
            _afterSpace = reader.SkipSpace();
            if (reader.AtEnd)
                return _latex.Append(_last == Piece.Operator ? "{}" : "").ToString();

            if ((ReactionArrows.Take(reader) ?? TakeOperator()) is { } sign)
                AddOperator(sign);
            else if ((StartsTerm || reader.Next == '^') && TakePhaseArrow() is { } arrow)
                Add(@"\mkern3mu{" + arrow + "}", Piece.Link, isTight: true);
            else if (_last != Piece.Amount && Amounts.Take(reader, StartsTerm) is { } amount)
                Add(amount, Piece.Amount);
            else if (!TryAddMark())
                AddSpecies();
        }
    }

    private string? TakeOperator()
    {
        if (reader.Rest is not ['+', '-', '>', ..] && (reader.TryTake("+-") || reader.TryTake("+/-")))
            return @"\pm ";

        // A plus sign that is a charge has gone with its species.
        var (length, sign) = reader.Rest switch
        {
            ['+', ..] => (1, "+"),
            ['<', '<', ..] => (2, @"\ll "),
            ['>', '>', ..] => (2, @"\gg "),
            ['-' or '−' or '=' or '<' or '>', ..] when StartsTerm && EndsTerm(reader.Rest[1..]) =>
                (1, reader.Rest[..1].ToString()),
            ['=', '-' or (>= '0' and <= '9'), ..] => (1, "="),
            _ => (0, null),
        };
        reader.Position += length;
        return sign;
    }

    /// <summary>Takes the mark of a precipitate or a gas.</summary>
    private string? TakePhaseArrow()
    {
        var length = reader.Rest switch { ['v' or '^', ..] => 1, ['(', 'v' or '^', ')', ..] => 3, _ => 0 };
        return length == 0 || !(EndsTerm(reader.Rest[length..]) || reader.Rest[length] is ',' or ';' or '.' or ')' or ']') ? null
            : reader.Take(length).Contains('v', StringComparison.Ordinal) ? @"\downarrow" : @"\uparrow";
    }

    /// <summary>Whether a text is empty or starts with a space, also one that is written as a command.</summary>
    public static bool EndsTerm(ReadOnlySpan<char> text) =>
        text is [] or ['~' or '&', ..] or ['\\', ' ' or ',' or ';' or ':' or '\\', ..] || char.IsWhiteSpace(text[0])
        || text.StartsWith(@"\quad", StringComparison.Ordinal) || text.StartsWith(@"\qquad", StringComparison.Ordinal);

    /// <summary>Adds a bond, a dot, a comma or another mark that takes no scripts, if one is next.</summary>
    private bool TryAddMark()
    {
        (int Length, string Latex, Piece Piece, bool IsTight) mark = reader.Rest switch
        {
            ['-', ..] when !_afterSpace && _last is Piece.Amount or Piece.Prefix => (1, @"\text{-}", Piece.Link, true),
            ['-' or '−', ..] => (1, Bonds.Single, Piece.Link, false),
            ['=', ..] => (1, Bonds.Double, Piece.Link, false),
            ['#' or '≡', ..] => (1, Bonds.Triple, Piece.Link, false),
            ['.', '.', '.', ..] => (3, @"\ldots ", Piece.Separator, true),
            ['.' or '*' or '·' or '⋅' or '•', ..] => (1, @"\,{\cdot}\,", Piece.Separator, true),
            [',' or ';', ' ', ..] => (1, $@"{{{reader.Next}}}\mkern6mu ", Piece.Separator, true),
            [',' or ';' or '/' or ':' or '<' or '>', ..] => (1, $"{{{reader.Next}}}", Piece.Link, !_afterSpace),
            ['~' or '&', ..] => (1, reader.Rest[..1].ToString(), Piece.Separator, true),
            ['%', ..] or ['\\', '%', ..] => (reader.Next == '%' ? 1 : 2, @"\%", Piece.Species, true),
            ['{', '}', ..] => (2, "{}", Piece.Link, true),
            ['(', ..] when IsStateNext() => default,
            ['(' or '[', ..] => (1, reader.Rest[..1].ToString(), Piece.Link, false),
            ['\\', '{', ..] => (2, @"\{", Piece.Link, false),
            _ => default,
        };
        reader.Position += mark.Length;
        if (mark.Length > 0)
            Add(mark.Latex, mark.Piece, mark.IsTight);
        return mark.Length > 0 || (reader.Next == '\\' && TryAddCommand());
    }

    private bool IsStateNext() => _last is Piece.Species or Piece.Prefix && SpeciesWriter.StateLength(reader.Rest) > 0;

    private bool TryAddCommand()
    {
        var start = reader.Position;
        var name = reader.TakeCommand();
        if (name == @"\bond")
            Add(Bonds.Take(reader), Piece.Link);
        else if (name == @"\ca")
            Add(@"{\sim}", Piece.Link);
        else if (EmbeddedCommands.TakesNoScripts(reader, name))
            AddCommand(name);
        else
            reader.Position = start;
        return reader.Position != start;
    }

    // A switch that has taken a group, as in \color{red}{H2O}, stands for that species.
    private void AddCommand(string name)
    {
        var (call, isSwitch) = (EmbeddedCommands.Take(reader, name), EmbeddedCommands.IsSwitch(reader, name));
        Add(call, isSwitch && call.AsSpan().TrimEnd().EndsWith("}}") ? Piece.Species : Piece.Separator, isTight: !isSwitch);
    }

    private void AddSpecies()
    {
        var isState = IsStateNext();
        var isBare = reader.Rest is [')' or ']' or '^' or '_', ..] && _last == Piece.Amount;
        var (species, isPrefix) = SpeciesWriter.Take(reader, afterOperator: _last == Piece.Operator && !_afterSpace, isState);
        var hasIsotope = species.StartsWith(@"\prescript", StringComparison.Ordinal);
        Add(species, isPrefix ? Piece.Prefix : Piece.Species, isTight: isBare && !hasIsotope);
    }

    private void AddOperator(string sign)
    {
        // The empty group keeps an operator at an edge spaced as one.
        _latex.Append(_last is Piece.Separator or Piece.Operator ? "{}" : "").Append(sign);
        _last = Piece.Operator;
    }

    private void Add(string text, Piece piece, bool isTight = false)
    {
        if (!isTight && _last == Piece.Amount)
            _latex.Append(@"\,");
        else if (!isTight && _afterSpace && _last is not (Piece.Separator or Piece.Operator))
            _latex.Append('~');
        _latex.Append(text);
        _last = piece;
    }
}
