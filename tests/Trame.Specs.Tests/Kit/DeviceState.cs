using System.Globalization;
using System.Text.RegularExpressions;

namespace Trame.Specs.Tests.Kit;

/// <summary>Compares two snapshots of a test device.</summary>
internal static class DeviceState
{
    /// <summary>A clock is read and set in whole seconds, so each case that puts it back may move it by a part of one.</summary>
    private const int MostDriftInSeconds = 10;

    public static void AssertSame(string before, string after) => Assert.Empty(Differences(before, after));

    /// <summary>The names of the items that differ, such as <c>tare</c> or <c>user2.CFV</c>, each with its two values.</summary>
    public static List<(string Item, string Before, string After)> Differences(string before, string after)
    {
        Dictionary<string, string> old = Items(before);
        Dictionary<string, string> now = Items(after);
        IEnumerable<string> items = old.Keys.Union(now.Keys);
        IEnumerable<string> changed = items.Where(item => !AreSame(item, old.GetValueOrDefault(item), now.GetValueOrDefault(item)));
        return [.. changed.Select(item => (item, old.GetValueOrDefault(item), now.GetValueOrDefault(item)))];
    }

    private static Dictionary<string, string> Items(string snapshot) =>
        snapshot.Split('\n').Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]);

    private static bool AreSame(string item, string before, string after) =>
        item.EndsWith("clock", StringComparison.Ordinal)
            ? Math.Abs(Seconds(after) - Seconds(before)) <= MostDriftInSeconds
            : before == after;

    private static long Seconds(string offset) => long.Parse(Regex.Match(offset, @"[-+]\d+").Value, CultureInfo.InvariantCulture);
}
