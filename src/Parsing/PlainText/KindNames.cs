namespace Algebra.Parsing;

/// <summary>Turns a writer's spellings round, so that its reader cannot fall out of step with it.</summary>
internal static class KindNames
{
    public static Dictionary<string, TKind> Index<TKind>(Func<TKind, string> spell) where TKind : struct, Enum =>
        Enum.GetValues<TKind>().ToDictionary(spell, StringComparer.Ordinal);
}
