using Algebra.Semantics;

namespace Algebra.Formatters;

/// <summary>Chooses and fills in the <see cref="LatexTemplate"/> of a call.</summary>
internal static class LatexTemplates
{
    private const string Left = @"\left";
    private const string Right = @"\right";

    /// <summary>The instance's template for the call, else the function's own; null if none would show every argument.</summary>
    public static LatexTemplate? Find(FormatSettings settings, Call call)
    {
        if (call.Primes != 0)
            return null;

        var count = call.Operands.Length;
        return (settings.Templates?.TryGetValue(call.Function.Name, out var own) == true ? Choose(own, count) : null)
            ?? Choose(settings.Functions.Resolve(call.Function).Templates, count);
    }

    public static void Apply(LatexWriter writer, LatexTemplate template, Call call)
    {
        if (template.Pattern is not { } pattern)
            writer.Output.Append(template.Write!([.. call.Operands.Select(writer.Capture)]));
        else if (call.Function.IsBuiltIn && call.Function.Templates.Contains(template) && pattern.StartsWith(Left, StringComparison.Ordinal))
            WriteFence(writer, pattern, call);
        else
            Fill(writer, pattern, call);
    }

    private static LatexTemplate? Choose(ImmutableArray<LatexTemplate> templates, int count)
    {
        LatexTemplate? forAnyCount = null;
        foreach (var template in templates)
        {
            if ((template.ArgumentCount ?? count) != count || (template.Pattern is { } pattern && !Fits(pattern, count)))
                continue;
            if (template.ArgumentCount is not null)
                return template;
            forAnyCount ??= template;
        }

        return forAnyCount;
    }

    /// <summary>Whether the pattern shows each of so many arguments, and asks for no other.</summary>
    private static bool Fits(string pattern, int count)
    {
        var (shown, showsAll) = (0, false);
        for (var slot = Slot.Next(pattern, 0); slot.Length > 0; slot = Slot.Next(pattern, slot.End))
        {
            if (slot.Argument >= count)
                return false;
            showsAll |= slot.Argument is null;
            shown |= 1 << slot.Argument ?? 0;
        }

        return showsAll || int.PopCount(shown) == count;
    }

    private static void Fill(LatexWriter writer, string pattern, Call call)
    {
        var copied = 0;
        for (var slot = Slot.Next(pattern, 0); slot.Length > 0; slot = Slot.Next(pattern, slot.End))
        {
            var before = pattern[copied..slot.Start];
            _ = before.Contains(@"\binom", StringComparison.Ordinal) || before.Contains(@"\frac", StringComparison.Ordinal)
                ? writer.Output.AppendTall(before)
                : writer.Output.Append(before);
            copied = slot.End;
            if (slot.Argument is not { } argument)
                writer.WriteJoined(call.Operands.AsSpan(), writer.Separator);
            else if (before is [.., '^' or '_'])
                writer.WriteScript("", call.Operands[argument]);
            else
                writer.WriteNode(call.Operands[argument], slot.IsSingleItem ? PlaceOfItem(call) : Precedence.Quantifier);
        }

        writer.Output.Append(pattern[copied..]);
    }

    private static Precedence PlaceOfItem(Call call) => call.Function.Fixity == Fixity.Infix ? Precedence.Quotient : Precedence.Atom;

    /// <summary>The built-in bars and floors grow only where they need to.</summary>
    private static void WriteFence(LatexWriter writer, string pattern, Call call)
    {
        var slot = Slot.Next(pattern, 0);
        writer.WriteFenced(pattern[Left.Length..slot.Start].TrimEnd(), call.Operands, pattern[(slot.End + Right.Length)..]);
    }

    /// <summary>A <c>#1</c> or <c>#(1)</c> in a pattern, or with no argument a <c>#*</c>.</summary>
    private readonly record struct Slot(int Start, int Length, int? Argument)
    {
        public int End => Start + Length;

        public bool IsSingleItem => Length > 2;

        /// <summary>The first slot from a position on, or an empty one.</summary>
        public static Slot Next(string pattern, int from)
        {
            for (var i = from; i < pattern.Length; i += pattern[i] == '\\' ? 2 : 1)
            {
                switch (pattern.AsSpan(i))
                {
                    case ['#', '*', ..]:
                        return new Slot(i, 2, null);
                    case ['#', >= '1' and <= '9' and var digit, ..]:
                        return new Slot(i, 2, digit - '1');
                    case ['#', '(', >= '1' and <= '9' and var digit, ')', ..]:
                        return new Slot(i, 4, digit - '1');
                }
            }

            return default;
        }
    }
}
