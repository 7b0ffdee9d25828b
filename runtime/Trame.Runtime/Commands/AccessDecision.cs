namespace Trame.Commands;

/// <summary>The outcome of a rights check. The default value is a denial.</summary>
public readonly record struct AccessDecision
{
    private readonly string? _reason;

    private AccessDecision(bool isAllowed, string? reason)
    {
        IsAllowed = isAllowed;
        _reason = reason;
    }

    /// <summary>The decision that allows.</summary>
    public static AccessDecision Allowed { get; } = new(isAllowed: true, reason: null);

    /// <summary>Whether the role may go ahead.</summary>
    public bool IsAllowed { get; }

    /// <summary>Why it may not. Empty when it may.</summary>
    public string Reason => _reason ?? "";

    /// <summary>Makes a decision that denies.</summary>
    public static AccessDecision Denied(string reason) => new(isAllowed: false, reason);

    /// <summary>The first denial of two decisions, if there is one.</summary>
    public AccessDecision And(AccessDecision other) => IsAllowed ? other : this;
}
