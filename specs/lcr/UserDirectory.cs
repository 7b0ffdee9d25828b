namespace Trame.Specs.Lcr;

/// <summary>A simulated station's table of users, behind its hardware switch.</summary>
internal sealed class UserDirectory(ValueList<User> users)
{
    public const string Rule =
        "A table of users has user 1, each number once, and identifiers and passwords that all differ and are not the joker.";

    private readonly ValueList<User> _first = InOrder(users);

    public ValueList<User> All { get; private set; } = IsSound(users) ? InOrder(users) : throw new ArgumentException(Rule);

    public Switch Switch { get; set; } = Switch.On;

    /// <summary>With the switch off, only user 1 can be reached (clause 6.7.1).</summary>
    public IEnumerable<User> Reachable => Switch == Switch.On ? All : All.Take(1);

    /// <summary>With no identification, a read is user 1's (clause 6.1.2).</summary>
    public Identity Unidentified => new(All[0], IsUnlocked: false);

    /// <summary>The standard table is the one that the station started with.</summary>
    public void Reset() => All = _first;

    public bool TryReplace(ValueList<User> table)
    {
        bool namesFit = table.SelectMany(NamesOf).All(name => name.Length <= LcrProtocol.LongestName);
        if (!IsSound(table) || !namesFit)
        {
            return false;
        }

        All = InOrder(table);
        return true;
    }

    /// <summary>Who these names stand for. Where a user has no password, identifying is enough to write (clause 6.2.2).</summary>
    public Identity? Resolve(IReadOnlyList<string> names)
    {
        foreach (User user in Reachable)
        {
            if (IsNamed(user, names))
            {
                return new Identity(user, IsUnlocked: user.Password is null || names.Contains(user.Password));
            }
        }

        return null;
    }

    /// <summary>One word is an identifier or a password, and two are both.</summary>
    private static bool IsNamed(User user, IReadOnlyList<string> names) =>
        names switch
        {
            [] => user.Number == 1,
            [string name] => NamesOf(user).Contains(name),
            _ => names.SequenceEqual(NamesOf(user)),
        };

    private static ValueList<User> InOrder(ValueList<User> table) => [.. table.OrderBy(user => user.Number)];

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
