using System.Globalization;

namespace Algebra.Cli;

/// <summary>Reads the values of options.</summary>
internal static class Arguments
{
    /// <summary>Names between commas. A comma in braces belongs to its name, as in <c>a_{2,3}</c>.</summary>
    public static List<string> Names(string[]? lists)
    {
        var names = new List<string>();
        foreach (var list in lists ?? [])
        {
            var (start, depth) = (0, 0);
            for (var i = 0; i <= list.Length; i++)
            {
                if (i == list.Length || (list[i] == ',' && depth == 0))
                {
                    names.Add(list[start..i].Trim());
                    start = i + 1;
                }
                else
                {
                    depth += list[i] switch { '{' => 1, '}' => -1, _ => 0 };
                }
            }
        }

        return names;
    }

    public static Dictionary<string, string> Assignments(string option, string[]? assignments)
    {
        var values = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var assignment in assignments ?? [])
        {
            if (assignment.Split('=', 2) is not [var name, var value])
                throw new UsageException($"{option} takes name=value, not '{assignment}'.");
            if (!values.TryAdd(name.Trim(), value))
                throw new UsageException($"{option} gives {name} twice.");
        }

        return values;
    }

    /// <summary>A number with a decimal point, whatever the machine's culture.</summary>
    public static double? Number(string option, string? text) =>
        text is null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value
        : throw new UsageException($"{option} takes a number such as 0.5, not '{text}'.");

    /// <summary>Refuses a mistyped option, which would otherwise be read as two minus signs and a product of letters.</summary>
    public static string? NoOption(string? argument) =>
        argument is ['-', '-', _, _, ..] && argument[2..4].All(char.IsAsciiLetterLower)
            ? throw new UsageException($"There is no option {argument} here. See {Tool.Name} --help.")
            : argument;
}
