// The controller as the sketch sees it. The diagram's own names stay in glue.c, away from the macros of Arduino.h.
#pragma once
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// In rad, rad/s and N m.
typedef struct {
  float angle, speed, torque;
} glue_reading;

// The controller's own statuses.
enum { GLUE_OK, GLUE_STOPPED, GLUE_FAULT, GLUE_BAD_PARAMETER };

// The values are the parameters, and then the inputs. One that is staged has no effect until a start or an apply.
void glue_stage(uint16_t index, float value);
uint8_t glue_start(const glue_reading *readings);
uint8_t glue_apply(void);
// Each list is by motor.
uint8_t glue_step(const glue_reading *readings, float *voltages);
// Those of the last step.
void glue_channels(float *channels);
// Which check has failed, after GLUE_FAULT.
uint16_t glue_fault(void);

#ifdef __cplusplus
}
#endif
