namespace Trame.Specs.Lcr;

/// <summary>Who is asking, and whether the protection is lifted.</summary>
internal sealed record Identity(User User, bool IsUnlocked)
{
    public LcrRole Role => User.Number == 1 ? LcrRole.FirstUser : LcrRole.OtherUser;
}
