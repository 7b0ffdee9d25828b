namespace Trame.Links;

/// <summary>A clock that has no timers, so that whoever must wait moves it instead.</summary>
internal interface IManualClock
{
    void Advance(TimeSpan time);
}
