namespace Trame.Links;

/// <summary>Tells the speed of a line that the link itself cannot know, such as the one behind a gateway.</summary>
internal sealed class KnownSpeedLink(ILink line, TimeSpan characterTime) : LinkWrapper(line)
{
    public override LineProperties Line => Speed is null ? Inner.Line with { CharacterTime = characterTime } : Inner.Line;
}
