namespace Trame.Specs.Lcr;

/// <summary>A simulated station's table of users, behind its hardware switch.</summary>
internal sealed class UserDirectory(IEnumerable<User> users)
{
    public const string Rule =
        "A table of users has user 1, each number once, and identifiers and passwords that all differ and are not the joker.";

    public ValueList<User> All { get; private set; } =
        IsSound([.. users]) ? [.. users.OrderBy(user => user.Number)] : throw new ArgumentException(Rule);

    public Switch Switch { get; set; } = Switch.On;

    /// <summary>With the switch off, only user 1 can be reached (clause 6.7.1).</summary>
    public IEnumerable<User> Reachable => Switch == Switch.On ? All : All.Take(1);

    /// <summary>With no identification, a read is user 1's (clause 6.1.2).</summary>
    public Identity Unidentified => new(All[0], IsUnlocked: false);

    public bool TryReplace(ValueList<User> table)
    {
        bool isAllowed = IsSound(table) && table.SelectMany(NamesOf).All(name => name.Length <= LcrProtocol.LongestName);
        All = isAllowed ? [.. table.OrderBy(user => user.Number)] : All;
        return isAllowed;
    }

    /// <summary>One word is an identifier or a password, and two are both. Where there is no password, identifying is enough (clause 6.2.2).</summary>
    public Identity? Resolve(IReadOnlyList<string> names) =>
        Reachable
            .Where(user =>
                names switch
                {
                    [] => user.Number == 1,
                    [var name] => NamesOf(user).Contains(name),
                    _ => names.SequenceEqual(NamesOf(user)),
                }
            )
            .Select(user => new Identity(user, user.Password is null || names.Contains(user.Password)))
            .FirstOrDefault();

    private static IEnumerable<string> NamesOf(User user) => new[] { user.Identifier, user.Password }.OfType<string>();

    private static bool IsSound(ValueList<User> table)
    {
        List<string> names = [.. table.SelectMany(NamesOf), LcrProtocol.Everyone];
        return table.Any(user => user.Number == 1)
            && table.All(user => user.Validate().Count == 0)
            && table.DistinctBy(user => user.Number).Count() == table.Count
            && names.Distinct().Count() == names.Count;
    }
}
